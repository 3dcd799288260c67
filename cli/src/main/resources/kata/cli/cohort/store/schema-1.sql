-- Times are UTC texts as in the progress log. Columns of JSON say so.

CREATE TABLE setting (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;

-- Rises with every change, so that a dashboard can ask for only what is new.
INSERT INTO setting VALUES ('revision', '0');

CREATE TABLE learner (
  id TEXT PRIMARY KEY COLLATE NOCASE,
  -- What is wrong with what they handed in, if anything.
  problem TEXT NOT NULL DEFAULT '',
  -- Of the logs last found in their folder.
  log_digest TEXT NOT NULL DEFAULT '',
  -- Set while a machine has claimed this id.
  token_hash TEXT UNIQUE,
  revision INTEGER NOT NULL DEFAULT 0
);

-- Rows are matched to learners whenever they are read.
CREATE TABLE roster (position INTEGER PRIMARY KEY, person_json TEXT NOT NULL);

CREATE TABLE event (
  learner TEXT NOT NULL COLLATE NOCASE REFERENCES learner ON DELETE CASCADE,
  id TEXT NOT NULL,
  kata TEXT NOT NULL,
  -- 1 when it came over the network, 0 when it was found in a folder.
  live INTEGER NOT NULL,
  event_json TEXT NOT NULL,
  PRIMARY KEY (learner, id)
);

CREATE INDEX event_by_kata ON event (learner, kata);

-- What a learner's events for a kata add up to. All of it is self-reported.
CREATE TABLE activity (
  learner TEXT NOT NULL COLLATE NOCASE REFERENCES learner ON DELETE CASCADE,
  kata TEXT NOT NULL,
  -- Of the last check, or empty before the first.
  status TEXT NOT NULL,
  score INTEGER NOT NULL,
  -- Ids of the checks that it did not pass, with spaces between.
  failing TEXT NOT NULL,
  attempts INTEGER NOT NULL,
  hints INTEGER NOT NULL,
  revealed INTEGER NOT NULL,
  first_pass_at TEXT NOT NULL,
  last_at TEXT NOT NULL,
  PRIMARY KEY (learner, kata)
) WITHOUT ROWID;

-- The latest code that the server received.
CREATE TABLE submission (
  learner TEXT NOT NULL COLLATE NOCASE REFERENCES learner ON DELETE CASCADE,
  kata TEXT NOT NULL,
  digest TEXT NOT NULL,
  evidence_json TEXT NOT NULL,
  sources_json TEXT NOT NULL,
  PRIMARY KEY (learner, kata)
);

-- Verified results. Only kata cohort grade writes here.
CREATE TABLE grade (
  learner TEXT NOT NULL COLLATE NOCASE REFERENCES learner ON DELETE CASCADE,
  kata TEXT NOT NULL,
  -- Of the sources, the grader, the limits and the JDK. A regrade skips work whose fingerprint is unchanged.
  fingerprint TEXT NOT NULL,
  -- The digest of the submission that the server held at the time. Once that changes, the grade is of older code.
  basis TEXT NOT NULL,
  status TEXT NOT NULL,
  score INTEGER NOT NULL,
  failing TEXT NOT NULL,
  evidence_json TEXT NOT NULL,
  PRIMARY KEY (learner, kata)
);

CREATE TABLE assignment (target TEXT PRIMARY KEY, due TEXT NOT NULL) WITHOUT ROWID;

CREATE TABLE sign_in (cookie_hash TEXT PRIMARY KEY, expires_at TEXT NOT NULL) WITHOUT ROWID;
