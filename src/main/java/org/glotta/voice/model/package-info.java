/** Internal. What a trained voice is made of. All of it is immutable. */
package org.glotta.voice.model;
