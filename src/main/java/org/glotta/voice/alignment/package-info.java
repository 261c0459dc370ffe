/** Internal. Finds when each phone of a text is spoken. */
package org.glotta.voice.alignment;
