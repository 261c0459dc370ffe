/** A corpus with its stored corrections, journal and presets; jobs, tuning and review. */
package org.glotta.project;
