/** Reads what NetBox saves, as devices and links, of which {@code formats.network} makes a network. */
@Internal
package org.bailiwick.formats.netbox;

import org.bailiwick.Internal;
