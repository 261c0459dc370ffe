/** Internal. The recording that is open, apart from how it is drawn. */
package org.glotta.ui.editor;
