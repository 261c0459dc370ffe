package org.glotta.progress;

/** Work that cannot be done with what it was given. The message is for the user. */
public class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}
