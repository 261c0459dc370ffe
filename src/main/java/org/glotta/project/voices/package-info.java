/**
 * Internal. From a corpus on the disk to a voice: what is said, checks, alignment, caching and
 * storing.
 */
package org.glotta.project.voices;
