/** Mandarin spelling. */
package org.glotta.text.mandarin;
