/** Internal. Vietnamese text to syllables, tones and Hanoi phones. */
package org.glotta.text.vietnamese;
