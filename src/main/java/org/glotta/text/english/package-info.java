/** Internal. English text to words, syllables and American phones. */
package org.glotta.text.english;
