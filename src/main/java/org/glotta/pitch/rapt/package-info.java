/** Internal. Talkin's robust algorithm for pitch tracking (1995). */
package org.glotta.pitch.rapt;
