/**
 * Internal. The text files that go with training: questions, labels, lexicons and tables of phones.
 */
package org.glotta.format.voice;
