/** Internal. Trains a voice from aligned recordings: values in, values out. */
package org.glotta.voice.training;
