/** Internal. A reader or writer for each file format. Files are recognised by their content. */
package org.glotta.format;
