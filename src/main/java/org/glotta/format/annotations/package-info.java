/** Internal. Readers and writers of labels, pulses and F0, as other programs store them. */
package org.glotta.format.annotations;
