/** Internal. Models of F0 and duration that span more than a state: values in, values out. */
package org.glotta.prosody;
