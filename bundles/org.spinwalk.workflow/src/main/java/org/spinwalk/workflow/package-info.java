/** The operations that every front end calls. */
package org.spinwalk.workflow;
