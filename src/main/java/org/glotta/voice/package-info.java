/** Internal. Speech synthesis from hidden semi-Markov models (thesis, chapter 2). */
package org.glotta.voice;
