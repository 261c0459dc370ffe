/** Internal. What all workspaces share: the open corpus, actions, notices and the look. */
package org.glotta.ui.shell;
