/** Internal. Text to syllables, tones, phones and contexts. */
package org.glotta.text;
