/** Internal. Mandarin characters and pinyin to syllables, tones and phones. */
package org.glotta.text.mandarin;
