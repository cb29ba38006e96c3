CREATE TABLE "Learner" (
    "id" SERIAL NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "userId" TEXT,

    CONSTRAINT "Learner_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Attempt" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "question" TEXT NOT NULL,
    "step" TEXT NOT NULL,
    "skill" TEXT NOT NULL,
    "answer" TEXT NOT NULL,
    "convention" TEXT NOT NULL,
    "isCorrect" BOOLEAN NOT NULL,
    "diagnosis" TEXT,
    "hadSeen" BOOLEAN NOT NULL,
    "ordinal" INTEGER,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Attempt_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SkillState" (
    "learnerId" INTEGER NOT NULL,
    "skill" TEXT NOT NULL,
    "chance" DOUBLE PRECISION NOT NULL,
    "tries" INTEGER NOT NULL,
    "triedAt" TIMESTAMP(3) NOT NULL,
    "stability" DOUBLE PRECISION NOT NULL,
    "difficulty" DOUBLE PRECISION NOT NULL,
    "reviewedAt" TIMESTAMP(3) NOT NULL,
    "dueAt" TIMESTAMP(3) NOT NULL,
    "hasLapsed" BOOLEAN NOT NULL,

    CONSTRAINT "SkillState_pkey" PRIMARY KEY ("learnerId","skill")
);

CREATE TABLE "Plan" (
    "learnerId" INTEGER NOT NULL,
    "examDay" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "units" TEXT NOT NULL,
    "setAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Plan_pkey" PRIMARY KEY ("learnerId")
);

CREATE TABLE "Exam" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "convention" TEXT NOT NULL,
    "startedAt" TIMESTAMP(3) NOT NULL,
    "endsAt" TIMESTAMP(3) NOT NULL,
    "handedInAt" TIMESTAMP(3),

    CONSTRAINT "Exam_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "ExamPart" (
    "examId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "slug" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "seed" TEXT,
    "question" TEXT NOT NULL,
    "answer" TEXT NOT NULL DEFAULT '',
    "typedAt" TIMESTAMP(3),
    "isCorrect" BOOLEAN,

    CONSTRAINT "ExamPart_pkey" PRIMARY KEY ("examId","position")
);

CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "role" TEXT NOT NULL DEFAULT 'student',
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Session" (
    "id" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Account" (
    "id" TEXT NOT NULL,
    "accountId" TEXT NOT NULL,
    "providerId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "accessTokenExpiresAt" TIMESTAMP(3),
    "refreshTokenExpiresAt" TIMESTAMP(3),
    "scope" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Verification" (
    "id" TEXT NOT NULL,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Verification_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Ticket" (
    "tokenHash" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "userId" TEXT,
    "expiresAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Ticket_pkey" PRIMARY KEY ("tokenHash")
);

CREATE TABLE "Throttle" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "resetAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Throttle_pkey" PRIMARY KEY ("key")
);

CREATE TABLE "Exercise" (
    "id" SERIAL NOT NULL,
    "ownerId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "updatedAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Exercise_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Version" (
    "id" SERIAL NOT NULL,
    "exerciseId" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Version_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Class" (
    "id" SERIAL NOT NULL,
    "ownerId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "code" TEXT,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Class_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Seat" (
    "id" SERIAL NOT NULL,
    "classId" INTEGER NOT NULL,
    "userId" TEXT,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "studentId" TEXT NOT NULL DEFAULT '',
    "isListed" BOOLEAN NOT NULL,
    "code" TEXT,

    CONSTRAINT "Seat_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Assignment" (
    "id" SERIAL NOT NULL,
    "classId" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "mode" TEXT NOT NULL,
    "opensAt" TIMESTAMP(3) NOT NULL,
    "dueAt" TIMESTAMP(3) NOT NULL,
    "solutionsAt" TIMESTAMP(3),
    "attempts" INTEGER,
    "hintPenalty" INTEGER NOT NULL,
    "latePenalty" INTEGER,

    CONSTRAINT "Assignment_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SetProblem" (
    "id" SERIAL NOT NULL,
    "assignmentId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "slug" TEXT,
    "salt" TEXT NOT NULL,

    CONSTRAINT "SetProblem_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Extension" (
    "assignmentId" INTEGER NOT NULL,
    "seatId" INTEGER NOT NULL,
    "dueAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "Extension_pkey" PRIMARY KEY ("assignmentId","seatId")
);

CREATE TABLE "Work" (
    "problemId" INTEGER NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "seed" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "convention" TEXT NOT NULL,
    "credits" TEXT NOT NULL DEFAULT '[]',
    "position" INTEGER NOT NULL DEFAULT 0,
    "firstWrong" TEXT,
    "isFinished" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Work_pkey" PRIMARY KEY ("problemId","learnerId")
);

CREATE TABLE "Override" (
    "id" SERIAL NOT NULL,
    "problemId" INTEGER NOT NULL,
    "seatId" INTEGER NOT NULL,
    "share" DOUBLE PRECISION,
    "author" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Override_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Reading" (
    "learnerId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "shown" INTEGER NOT NULL,
    "furthest" INTEGER NOT NULL,
    "total" INTEGER NOT NULL,
    "updatedAt" TIMESTAMP(3) NOT NULL
);

CREATE UNIQUE INDEX "Reading_pkey" ON "Reading"("learnerId",md5("problem"),"method");

CREATE TABLE "Move" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "problem" TEXT NOT NULL,
    "method" TEXT NOT NULL,
    "convention" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "step" TEXT NOT NULL,
    "skill" TEXT NOT NULL,
    "question" TEXT,
    "kind" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "verdict" TEXT,
    "diagnosis" TEXT,
    "isOwn" BOOLEAN NOT NULL,
    "isFirst" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Move_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SavedModel" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SavedModel_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Secret" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "Secret_pkey" PRIMARY KEY ("name")
);

CREATE UNIQUE INDEX "Learner_tokenHash_key" ON "Learner"("tokenHash");

CREATE UNIQUE INDEX "Learner_userId_key" ON "Learner"("userId");

CREATE INDEX "Attempt_problem_idx" ON "Attempt" USING HASH ("problem");

CREATE UNIQUE INDEX "Attempt_learnerId_problem_question_ordinal_key" ON "Attempt"("learnerId", md5("problem"), md5("question"), "ordinal");

CREATE INDEX "Exam_learnerId_idx" ON "Exam"("learnerId");

CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

CREATE INDEX "Session_userId_idx" ON "Session"("userId");

CREATE INDEX "Account_userId_idx" ON "Account"("userId");

CREATE INDEX "Verification_identifier_idx" ON "Verification"("identifier");

CREATE INDEX "Exercise_ownerId_idx" ON "Exercise"("ownerId");

CREATE UNIQUE INDEX "Version_exerciseId_number_key" ON "Version"("exerciseId", "number");

CREATE UNIQUE INDEX "Class_code_key" ON "Class"("code");

CREATE INDEX "Class_ownerId_idx" ON "Class"("ownerId");

CREATE UNIQUE INDEX "Seat_code_key" ON "Seat"("code");

CREATE INDEX "Seat_userId_idx" ON "Seat"("userId");

CREATE UNIQUE INDEX "Seat_classId_userId_key" ON "Seat"("classId", "userId");

CREATE INDEX "Assignment_classId_idx" ON "Assignment"("classId");

CREATE INDEX "SetProblem_assignmentId_idx" ON "SetProblem"("assignmentId");

CREATE INDEX "Work_learnerId_idx" ON "Work"("learnerId");

CREATE INDEX "Override_problemId_idx" ON "Override"("problemId");

CREATE INDEX "Move_problem_idx" ON "Move" USING HASH ("problem");

CREATE UNIQUE INDEX "Move_learnerId_problem_method_convention_position_key" ON "Move"("learnerId", md5("problem"), "method", "convention", "position");

CREATE INDEX "SavedModel_learnerId_idx" ON "SavedModel"("learnerId");

ALTER TABLE "Learner" ADD CONSTRAINT "Learner_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Attempt" ADD CONSTRAINT "Attempt_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "SkillState" ADD CONSTRAINT "SkillState_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Plan" ADD CONSTRAINT "Plan_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Exam" ADD CONSTRAINT "Exam_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "ExamPart" ADD CONSTRAINT "ExamPart_examId_fkey" FOREIGN KEY ("examId") REFERENCES "Exam"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Account" ADD CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Ticket" ADD CONSTRAINT "Ticket_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Exercise" ADD CONSTRAINT "Exercise_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Version" ADD CONSTRAINT "Version_exerciseId_fkey" FOREIGN KEY ("exerciseId") REFERENCES "Exercise"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Class" ADD CONSTRAINT "Class_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "Seat" ADD CONSTRAINT "Seat_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Seat" ADD CONSTRAINT "Seat_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Assignment" ADD CONSTRAINT "Assignment_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "SetProblem" ADD CONSTRAINT "SetProblem_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Extension" ADD CONSTRAINT "Extension_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Extension" ADD CONSTRAINT "Extension_seatId_fkey" FOREIGN KEY ("seatId") REFERENCES "Seat"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Work" ADD CONSTRAINT "Work_problemId_fkey" FOREIGN KEY ("problemId") REFERENCES "SetProblem"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Work" ADD CONSTRAINT "Work_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Override" ADD CONSTRAINT "Override_problemId_fkey" FOREIGN KEY ("problemId") REFERENCES "SetProblem"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Override" ADD CONSTRAINT "Override_seatId_fkey" FOREIGN KEY ("seatId") REFERENCES "Seat"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Reading" ADD CONSTRAINT "Reading_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Move" ADD CONSTRAINT "Move_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "SavedModel" ADD CONSTRAINT "SavedModel_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;
