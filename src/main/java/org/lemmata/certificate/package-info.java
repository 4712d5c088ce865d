/** Certificates as files, and their replay. A file is untrusted: only the kernel judges it. */
@NullMarked
package org.lemmata.certificate;

import org.jspecify.annotations.NullMarked;
