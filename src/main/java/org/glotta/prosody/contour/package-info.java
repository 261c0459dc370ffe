/**
 * Internal. Syllable pitch contours from a discrete hidden Markov model (SPC-HMM), and its
 * baselines.
 */
package org.glotta.prosody.contour;
