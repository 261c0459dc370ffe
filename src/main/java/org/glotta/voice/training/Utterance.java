package org.glotta.voice.training;

import java.util.List;
import org.glotta.vocoder.Acoustics;

/**
 * One recording, ready to be trained on.
 *
 * @param phoneEnds a first estimate of the frame at which each label ends
 */
public record Utterance(List<String> labels, int[] phoneEnds, Acoustics acoustics) {}
