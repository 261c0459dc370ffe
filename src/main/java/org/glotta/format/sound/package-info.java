/** Internal. A reader for each format of sound, chosen by the file's content. */
package org.glotta.format.sound;
