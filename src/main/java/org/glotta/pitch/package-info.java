/** Internal. Finds marks and F0 in speech by the chosen method. Values in, values out, no files. */
package org.glotta.pitch;
