package org.lemmata.script;

import java.util.List;
import org.lemmata.text.Diagnostic;
import org.lemmata.tree.Script;

/**
 * What a run has read.
 *
 * @param scripts each file once, imports first; a file with errors keeps its good items
 * @param warnings hints that were set aside, which never fail a run
 */
public record Program(List<Script> scripts, List<Diagnostic> errors, List<Diagnostic> warnings) {}
