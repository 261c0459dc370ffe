/** Internal. The Prosody workspace. */
package org.glotta.ui.prosody;
