/**
 * Internal. The automatic method: a small network proposes glottal pulses, and a best path picks
 * among them.
 */
package org.glotta.pitch.marker;
