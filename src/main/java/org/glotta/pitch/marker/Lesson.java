package org.glotta.pitch.marker;

/**
 * One example as the network learns from it.
 *
 * @param pulsesMs from the start of the features
 * @param exact whether these are all the pulses, in their places; else they only show some voiced
 *     cycles' periods
 */
public record Lesson(Features features, double[] pulsesMs, boolean exact) {}
