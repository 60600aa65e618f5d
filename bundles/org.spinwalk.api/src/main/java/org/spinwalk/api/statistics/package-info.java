/** What chemical shifts to expect of each kind of residue. */
package org.spinwalk.api.statistics;
