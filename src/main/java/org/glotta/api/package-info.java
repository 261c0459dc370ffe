/**
 * The classes that Glotta promises to other programs: every later release keeps them working. Every
 * other package is internal, and changes without notice.
 *
 * <p>{@link org.glotta.api.PitchFinder} finds glottal pulses and F0, and {@link
 * org.glotta.api.Synthesizer} speaks. They need neither JavaFX nor a display, and give the same
 * results as the commands. Every object is immutable, so threads can share it.
 *
 * <p>A file that cannot be used gives an {@link java.io.IOException}, and a value that is refused
 * an {@link java.lang.IllegalArgumentException}, each with a message for the user.
 */
package org.glotta.api;
