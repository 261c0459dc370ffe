/** Internal. Voices as files: Glotta's own format, and that of hts_engine. */
package org.glotta.voice.file;
