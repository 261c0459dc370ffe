package org.glotta.ui.prosody;

/** A page with a model to hear, and something to compare it with. */
interface Audible {
  void play();

  void playOther();
}
