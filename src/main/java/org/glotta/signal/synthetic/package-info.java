/** Internal. Synthetic speech with known glottal pulses, for samples, tests and training. */
package org.glotta.signal.synthetic;
