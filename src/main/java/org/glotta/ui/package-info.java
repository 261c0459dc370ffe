/** Internal. The window: its frame, and which corpus it shows. */
package org.glotta.ui;
