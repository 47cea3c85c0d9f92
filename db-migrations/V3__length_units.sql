-- What the lengths of a revision's edges are counted in. It is null in the revisions of release 0.1.0, whose hashes
-- do not cover it.
ALTER TABLE revisions ADD COLUMN length_unit text;
