/** Internal. Statistical plots, drawn the same in the window and into files. */
package org.glotta.plot;
