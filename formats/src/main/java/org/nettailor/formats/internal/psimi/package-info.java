/** The Proteomics Standards Initiative's formats for molecular interactions: MITAB and XML. */
@NullMarked
package org.nettailor.formats.internal.psimi;

import org.jspecify.annotations.NullMarked;
