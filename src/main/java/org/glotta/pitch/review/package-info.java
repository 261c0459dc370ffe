/** Internal. What a person should look at: doubtful stretches, and creak. */
package org.glotta.pitch.review;
