/** Internal. Reference marks from an electroglottograph. */
package org.glotta.pitch.egg;
