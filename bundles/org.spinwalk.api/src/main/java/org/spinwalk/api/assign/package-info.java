/** Going from a dataset to an assignment with its evidence. */
package org.spinwalk.api.assign;
