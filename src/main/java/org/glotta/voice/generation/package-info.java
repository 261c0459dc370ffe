/** Internal. From labels to durations, trajectories and sound (thesis, 2.4). */
package org.glotta.voice.generation;
