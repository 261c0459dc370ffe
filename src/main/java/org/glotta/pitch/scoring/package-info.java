/** Internal. How right marks and F0 are, against a reference (thesis, 4.5.2). */
package org.glotta.pitch.scoring;
