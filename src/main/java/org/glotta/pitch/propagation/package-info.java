/** Internal. Pitch-mark propagation from regular voice into glottalized spans (thesis, 4.4). */
package org.glotta.pitch.propagation;
