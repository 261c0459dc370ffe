/**
 * Internal. A corpus with its stored corrections, journal and presets; jobs, batches and the cache.
 */
package org.glotta.project;
