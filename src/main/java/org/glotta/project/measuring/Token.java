package org.glotta.project.measuring;

import org.glotta.measure.IntervalVoice;
import org.glotta.project.Recording;

/**
 * One measured interval with its place in the corpus.
 *
 * @param number its place in its tier, from 1
 * @param tone that of the syllable around its middle; empty where none can be read
 */
public record Token(
    Recording recording,
    int number,
    String label,
    String tone,
    String previous,
    String next,
    IntervalVoice voice) {
  Token withTone(String name) {
    return new Token(recording, number, label, name, previous, next, voice);
  }
}
