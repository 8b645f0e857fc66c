SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.sums_to_zero(amounts numeric[]) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$SELECT sum(amount) = 0 AND count(amount) = count(*) AND count(*) >= 2 FROM unnest(amounts) amount$$;
CREATE FUNCTION public.is_balanced(amounts numeric[]) RETURNS boolean
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN COALESCE(CASE cardinality(amounts) WHEN 2 THEN (((amounts)[1] + (amounts)[2]) = (0)::numeric) WHEN 4 THEN (((((amounts)[1] + (amounts)[2]) + (amounts)[3]) + (amounts)[4]) = (0)::numeric) ELSE public.sums_to_zero(amounts) END, false);
CREATE FUNCTION public.position_known_at(instant timestamp with time zone) RETURNS bigint
    LANGUAGE plpgsql STABLE
    AS $$
DECLARE
  low bigint := 0;
  high bigint := (SELECT coalesce(max(position), 0) FROM events);
  middle bigint;
BEGIN
  WHILE low < high LOOP
    middle := (low + high + 1) / 2;
    IF (SELECT recorded_at <= instant FROM events WHERE position = middle) THEN low := middle;
    ELSE high := middle - 1;
    END IF;
  END LOOP;
  RETURN low;
END $$;
CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP; END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.actuarial_inputs (
    number bigint NOT NULL,
    kind text NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    version text NOT NULL COLLATE pg_catalog."C",
    date date,
    body json NOT NULL,
    sha256 text NOT NULL,
    saved_by text NOT NULL,
    saved_at timestamp with time zone DEFAULT date_trunc('milliseconds'::text, clock_timestamp()) NOT NULL
);
ALTER TABLE public.actuarial_inputs ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.actuarial_inputs_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.api_keys (
    id text NOT NULL,
    name text NOT NULL,
    hash bytea NOT NULL,
    roles text[] NOT NULL,
    entities text[],
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    expires_at timestamp with time zone,
    revoked_at timestamp with time zone,
    created_by text,
    revoked_by text,
    replaces text
);
CREATE TABLE public.approval_decisions (
    request uuid NOT NULL,
    status text NOT NULL,
    decided_by text NOT NULL,
    reason text,
    receipt json,
    decided_at timestamp with time zone NOT NULL,
    CONSTRAINT approval_decisions_status_check CHECK ((status = ANY (ARRAY['approved'::text, 'rejected'::text, 'withdrawn'::text])))
);
CREATE TABLE public.approval_requests (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    number bigint NOT NULL,
    requester text NOT NULL,
    origin json NOT NULL,
    reason text NOT NULL,
    entities text[],
    event_count integer NOT NULL,
    events json NOT NULL,
    digest text NOT NULL,
    requested_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.approval_requests ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.approval_requests_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.close_jobs (
    id uuid NOT NULL,
    date date NOT NULL,
    entity text,
    portfolio text,
    curve_date date,
    origin json NOT NULL,
    requested_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE public.close_tasks (
    job uuid NOT NULL,
    group_name text NOT NULL COLLATE pg_catalog."C",
    stage smallint NOT NULL,
    status text DEFAULT 'waiting'::text NOT NULL,
    failure json,
    warnings json,
    CONSTRAINT close_tasks_status_check CHECK ((status = ANY (ARRAY['waiting'::text, 'closed'::text, 'failed'::text])))
);
CREATE TABLE public.closes (
    group_name text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    "position" bigint NOT NULL,
    date date NOT NULL,
    settled_reserves text[] NOT NULL,
    transition text,
    reopened_at bigint
);
CREATE TABLE public.curve_recipes (
    name text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    recipe json NOT NULL,
    saved_by text NOT NULL,
    saved_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT curve_recipes_version_check CHECK ((version > 0))
);
CREATE TABLE public.entries (
    "position" bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    event_position bigint NOT NULL,
    group_name text NOT NULL COLLATE pg_catalog."C",
    sequence bigint NOT NULL,
    entity text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL,
    functional_currency text,
    date date NOT NULL,
    event_date date,
    recorded_at timestamp with time zone NOT NULL,
    step text NOT NULL COLLATE pg_catalog."C",
    causes text[] NOT NULL,
    reverses text COLLATE pg_catalog."C",
    accounts text[] NOT NULL COLLATE pg_catalog."C",
    amounts numeric[] NOT NULL,
    functional_amounts numeric[],
    explanation json,
    CONSTRAINT entry_balances CHECK (((cardinality(accounts) = cardinality(amounts)) AND public.is_balanced(amounts))),
    CONSTRAINT entry_balances_in_functional_currency CHECK (((functional_amounts IS NULL) OR ((cardinality(accounts) = cardinality(functional_amounts)) AND public.is_balanced(functional_amounts))))
);
CREATE TABLE public.events (
    "position" bigint NOT NULL,
    id text NOT NULL COLLATE pg_catalog."C",
    stream text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    type text NOT NULL,
    effective date NOT NULL,
    contract text COLLATE pg_catalog."C",
    reverses text COLLATE pg_catalog."C",
    recorded_at timestamp with time zone NOT NULL,
    sender text NOT NULL,
    channel text NOT NULL,
    approval json,
    entry_count integer NOT NULL,
    entry_position bigint NOT NULL,
    entry_sequence bigint NOT NULL,
    schema_version smallint NOT NULL,
    body json NOT NULL,
    outcome json,
    hash bytea NOT NULL
);
CREATE TABLE public.file_mappings (
    number bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    mapping json NOT NULL,
    saved_by text NOT NULL,
    saved_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE public.file_mappings ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.file_mappings_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.gl_answers (
    run bigint NOT NULL,
    status text NOT NULL,
    reference text,
    reason text,
    latest_run bigint NOT NULL,
    answered_by text NOT NULL,
    answered_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    CONSTRAINT gl_answers_status_check CHECK ((status = ANY (ARRAY['acknowledged'::text, 'refused'::text])))
);
CREATE TABLE public.gl_mappings (
    version integer NOT NULL,
    from_date date,
    to_date date,
    memo text,
    rules json NOT NULL,
    saved_by text NOT NULL,
    saved_at timestamp with time zone DEFAULT clock_timestamp() NOT NULL
);
CREATE TABLE public.gl_runs (
    number bigint NOT NULL,
    id uuid NOT NULL,
    entity text NOT NULL COLLATE pg_catalog."C",
    "position" bigint NOT NULL,
    slices json NOT NULL,
    left_over json NOT NULL,
    sources json NOT NULL,
    summary json NOT NULL,
    document text NOT NULL,
    csv text NOT NULL
);
CREATE TABLE public.group_totals (
    group_name text NOT NULL COLLATE pg_catalog."C",
    month date NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    amount numeric NOT NULL,
    functional_amount numeric NOT NULL
)
WITH (fillfactor='80');
CREATE TABLE public.groups (
    name text NOT NULL COLLATE pg_catalog."C",
    "position" bigint NOT NULL,
    opened_on date NOT NULL,
    entity text NOT NULL COLLATE pg_catalog."C",
    portfolio text NOT NULL COLLATE pg_catalog."C",
    cohort text NOT NULL,
    side text NOT NULL,
    model text NOT NULL,
    currency text NOT NULL,
    covers text[] NOT NULL
);
CREATE VIEW public.journal_lines AS
 SELECT e."position",
    e.group_name,
    e.entity,
    e.currency,
    e.date,
    e.step,
    l.account,
        CASE
            WHEN (e.step = 'adjustment'::text) THEN ''::text
            ELSE e.accounts[((l.number + (2 * (l.number % (2)::bigint))) - 1)]
        END AS contra,
    l.amount,
    COALESCE(l.functional_amount, l.amount) AS functional_amount
   FROM public.entries e,
    LATERAL UNNEST(e.accounts, e.amounts, e.functional_amounts) WITH ORDINALITY l(account, amount, functional_amount, number);
CREATE TABLE public.ledger (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT ledger_only_row_check CHECK (only_row)
);
CREATE TABLE public.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE public.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.migrations_id_seq OWNED BY public.migrations.id;
CREATE TABLE public.portfolio_totals (
    entity text NOT NULL COLLATE pg_catalog."C",
    portfolio text NOT NULL COLLATE pg_catalog."C",
    side text NOT NULL,
    model text NOT NULL,
    currency text NOT NULL,
    date date NOT NULL,
    step text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    contra text NOT NULL COLLATE pg_catalog."C",
    amount numeric NOT NULL,
    functional_amount numeric NOT NULL
)
WITH (fillfactor='80');
CREATE TABLE public.rejected_messages (
    number bigint NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    message_offset bigint NOT NULL,
    key bytea,
    value bytea,
    event_id text COLLATE pg_catalog."C",
    type text,
    group_name text COLLATE pg_catalog."C",
    entity text COLLATE pg_catalog."C",
    rejected_at timestamp with time zone DEFAULT now() NOT NULL,
    code text NOT NULL,
    problem json NOT NULL,
    status text DEFAULT 'open'::text NOT NULL,
    resolved_at timestamp with time zone,
    resolved_by text,
    booked_as text,
    CONSTRAINT rejected_messages_status_check CHECK ((status = ANY (ARRAY['open'::text, 'resubmitted'::text, 'dismissed'::text])))
);
CREATE TABLE public.relay_cursors (
    topic text NOT NULL,
    "position" bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='10');
CREATE TABLE public.totals_mark (
    "position" bigint NOT NULL,
    only_row boolean DEFAULT true NOT NULL,
    CONSTRAINT totals_mark_only_row_check CHECK (only_row)
);
CREATE TABLE public.waiting_messages (
    id bigint NOT NULL,
    topic text NOT NULL,
    partition integer NOT NULL,
    message_offset bigint NOT NULL,
    key bytea,
    value bytea,
    event_id text COLLATE pg_catalog."C",
    type text,
    group_name text COLLATE pg_catalog."C",
    entity text COLLATE pg_catalog."C",
    stream text NOT NULL COLLATE pg_catalog."C",
    turn numeric NOT NULL,
    reverses text COLLATE pg_catalog."C",
    received_at timestamp with time zone DEFAULT now() NOT NULL,
    code text,
    problem json,
    tried_at timestamp with time zone,
    tried_position bigint
);
CREATE SEQUENCE public.waiting_messages_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.waiting_messages_id_seq OWNED BY public.waiting_messages.id;
ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);
ALTER TABLE ONLY public.waiting_messages ALTER COLUMN id SET DEFAULT nextval('public.waiting_messages_id_seq'::regclass);
INSERT INTO public.api_keys VALUES
	('36c9b773acec', 'approver', '\x83bd427d56e7017080f296e15fe6b17a88b04265191b20cbaf3ed8012fa18a50', '{approve}', NULL, '2026-12-20 00:38:49.603155+00', NULL, NULL, 'admin', NULL, NULL);
INSERT INTO public.approval_decisions VALUES
	('7e7875d8-3336-4e1b-a847-169f06b222ec', 'approved', 'approver', NULL, '{"accepted":1,"duplicates":0,"warnings":[]}', '2026-12-20 00:38:50.069+00');
INSERT INTO public.approval_requests OVERRIDING SYSTEM VALUE VALUES
	('7e7875d8-3336-4e1b-a847-169f06b222ec', 1, 'admin', '{"principal":{"name":"admin","roles":["admin"]},"channel":"http"}', 'Storm of 29 December, not yet in the reserves', '{travel-insurer}', 1, '[{"date":"2021-12-31","group":"travel","id":"travel-storm","lines":[{"account":"expense.claims","amount":"8000"},{"account":"lic.pv","amount":"-8000"}],"reason":"Storm of 29 December, not yet in the reserves","selfReversing":true,"type":"adjustment"}]', '0b78f1d07a9983c54bb30d079ee0eee0a7e5f5aaea7e48388b45a5c99e23e605', '2026-12-20 00:38:50.052147+00');
INSERT INTO public.closes VALUES
	('term-life', 5, 7, '2021-12-31', '{}', NULL, NULL),
	('term-life', 7, 10, '2022-12-31', '{}', NULL, NULL),
	('term-life', 9, 13, '2023-12-31', '{}', NULL, NULL),
	('travel', 6, 21, '2021-12-31', '{}', NULL, NULL),
	('travel', 8, 24, '2022-01-31', '{}', NULL, NULL),
	('marine', 5, 34, '2021-12-31', '{}', NULL, NULL),
	('marine', 7, 38, '2022-12-31', '{}', NULL, NULL),
	('with-profits', 5, 45, '2021-12-31', '{}', NULL, NULL),
	('with-profits', 6, 47, '2022-12-31', '{}', NULL, NULL),
	('with-profits', 8, 50, '2023-12-31', '{}', NULL, NULL),
	('household', 2, 53, '2021-12-31', '{}', 'full-retrospective', NULL),
	('household', 4, 56, '2022-06-30', '{2021}', NULL, NULL),
	('household', 6, 59, '2022-12-31', '{}', NULL, NULL),
	('motor', 7, 68, '2021-12-31', '{}', NULL, NULL),
	('motor', 11, 73, '2022-12-31', '{accidents-2021}', NULL, NULL),
	('property', 5, 84, '2021-12-31', '{}', NULL, NULL),
	('property-treaty', 5, 85, '2021-12-31', '{}', NULL, NULL),
	('property', 7, 89, '2022-12-31', '{}', NULL, NULL),
	('property-treaty', 7, 90, '2022-12-31', '{}', NULL, NULL),
	('annuities', 2, 93, '2021-12-31', '{}', 'fair-value', NULL),
	('annuities', 4, 96, '2022-12-31', '{}', NULL, NULL),
	('annuities', 6, 99, '2023-12-31', '{}', NULL, NULL),
	('unit-linked', 8, 109, '2021-12-31', '{}', NULL, NULL),
	('unit-linked', 13, 115, '2022-12-31', '{}', NULL, NULL),
	('health', 5, 123, '2021-06-30', '{}', NULL, NULL),
	('health', 8, 127, '2021-12-31', '{}', NULL, NULL),
	('term', 7, 138, '2021-12-31', '{}', NULL, 139),
	('term', 11, 145, '2021-12-31', '{}', NULL, NULL),
	('fund', 6, 146, '2021-12-31', '{}', NULL, NULL),
	('savings', 2, 153, '2021-12-31', '{}', 'full-retrospective', NULL),
	('savings', 3, 154, '2022-12-31', '{}', NULL, NULL),
	('renewals', 2, 156, '2021-12-31', '{}', 'full-retrospective', NULL),
	('renewals', 3, 157, '2022-12-31', '{}', NULL, NULL),
	('expired', 2, 159, '2021-12-31', '{}', 'full-retrospective', NULL),
	('expired', 3, 160, '2022-12-31', '{}', NULL, NULL),
	('cover', 2, 162, '2021-12-31', '{}', 'full-retrospective', NULL),
	('cover', 3, 163, '2022-12-31', '{}', NULL, NULL);
INSERT INTO public.entries VALUES
	(1, 'term-life-claim-2021-12-31:1', 4, 'term-life', 1, 'term-life-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:49.768+00', 'claim', '{term-life-claim-2021-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{20000.00,-20000.00,20000.00,-20000.00}', NULL, NULL),
	(2, 'term-life-close-2021-12-31:1', 7, 'term-life', 2, 'term-life-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:49.865+00', 'consideration', '{term-life-acquired,term-life-close-2021-12-31}', NULL, '{cash,lrc.pv}', '{90000.00,-90000.00}', NULL, '{"operands":{"price":"90000"}}'),
	(3, 'term-life-close-2021-12-31:2', 7, 'term-life', 3, 'term-life-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:49.865+00', 'consideration', '{term-life-half-passed-on,term-life-close-2021-12-31}', NULL, '{lrc.pv,cash}', '{26000.00,-26000.00}', NULL, '{"operands":{"price":"26000"}}'),
	(4, 'term-life-close-2021-12-31:3', 7, 'term-life', 4, 'term-life-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:49.865+00', 'new-business', '{term-life-acquired,term-life-close-2021-12-31}', NULL, '{lrc.pv,lrc.csm}', '{30000.00,-30000.00}', NULL, '{"curves":{"initial":["term-life-curve-2021-01-01"]},"operands":{"acquisition":"0","inflows":"90000","marginAfter":"30000","marginBefore":"0","otherOutflows":"60000","pv":"-30000","riskAdjustment":"0"}}'),
	(5, 'term-life-close-2021-12-31:4', 7, 'term-life', 5, 'term-life-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:49.865+00', 'release', '{term-life-close-2021-12-31}', NULL, '{lrc.pv,revenue.expected-claims}', '{20000.00,-20000.00}', NULL, '{"operands":{"expectedClaims":"20000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(6, 'term-life-close-2021-12-31:5', 7, 'term-life', 6, 'term-life-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:49.865+00', 'derecognition', '{term-life-half-passed-on,term-life-close-2021-12-31}', NULL, '{lrc.csm,lrc.pv}', '{6000.00,-6000.00}', NULL, '{"curves":{"lockedIn":["term-life-curve-2021-01-01"]},"operands":{"changeInPv":"-20000","changeInRiskAdjustment":"0","marginAfter":"24000","marginBefore":"30000","price":"26000"}}'),
	(7, 'term-life-close-2021-12-31:6', 7, 'term-life', 7, 'term-life-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:49.865+00', 'csm-release', '{term-life-close-2021-12-31}', NULL, '{lrc.csm,revenue.csm}', '{12000.00,-12000.00}', NULL, '{"operands":{"csm":"24000","unitsProvided":"1","unitsToCome":"1"}}'),
	(8, 'term-life-claim-2022-12-31:1', 8, 'term-life', 8, 'term-life-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:49.882+00', 'claim', '{term-life-claim-2022-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{10000.00,-10000.00,10000.00,-10000.00}', NULL, NULL),
	(9, 'term-life-close-2022-12-31:1', 10, 'term-life', 9, 'term-life-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:49.92+00', 'release', '{term-life-close-2022-12-31}', NULL, '{lrc.pv,revenue.expected-claims}', '{10000.00,-10000.00}', NULL, '{"operands":{"expectedClaims":"10000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(10, 'term-life-close-2022-12-31:2', 10, 'term-life', 10, 'term-life-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:49.92+00', 'csm-release', '{term-life-close-2022-12-31}', NULL, '{lrc.csm,revenue.csm}', '{6000.00,-6000.00}', NULL, '{"operands":{"csm":"12000","unitsProvided":"0.5","unitsToCome":"0.5"}}'),
	(11, 'term-life-claim-2023-12-31:1', 11, 'term-life', 11, 'term-life-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:49.935+00', 'claim', '{term-life-claim-2023-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{10000.00,-10000.00,10000.00,-10000.00}', NULL, NULL),
	(12, 'term-life-close-2023-12-31:1', 13, 'term-life', 12, 'term-life-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:49.971+00', 'release', '{term-life-close-2023-12-31}', NULL, '{lrc.pv,revenue.expected-claims}', '{10000.00,-10000.00}', NULL, '{"operands":{"expectedClaims":"10000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(13, 'term-life-close-2023-12-31:2', 13, 'term-life', 13, 'term-life-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:49.971+00', 'csm-release', '{term-life-close-2023-12-31}', NULL, '{lrc.csm,revenue.csm}', '{6000.00,-6000.00}', NULL, '{"operands":{"csm":"6000","unitsProvided":"0.5","unitsToCome":"0"}}'),
	(14, 'travel-premium-2021-01-01:1', 17, 'travel', 1, 'travel-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:50.02+00', 'premium', '{travel-premium-2021-01-01}', NULL, '{cash,lrc.unearned}', '{50000.00,-50000.00}', NULL, NULL),
	(15, 'travel-claim-2021-08-10:1', 18, 'travel', 2, 'travel-insurer', 'EUR', NULL, '2021-08-10', NULL, '2026-12-20 00:38:50.031+00', 'claim', '{travel-claim-2021-08-10}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{30000.00,-30000.00,30000.00,-30000.00}', NULL, NULL),
	(16, 'travel-storm:1', 19, 'travel', 3, 'travel-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.069+00', 'adjustment', '{travel-storm}', NULL, '{expense.claims,lic.pv}', '{8000.00,-8000.00}', NULL, NULL),
	(17, 'travel-close-2021-12-31:1', 21, 'travel', 4, 'travel-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.11+00', 'premium-allocation', '{travel-close-2021-12-31}', NULL, '{lrc.unearned,revenue.paa}', '{50000.00,-50000.00}', NULL, '{"operands":{"carried":"0","earned":"50000","stillExpected":"0","stillToEarn":"0"}}'),
	(18, 'travel-close-2021-12-31:2', 21, 'travel', 5, 'travel-insurer', 'EUR', NULL, '2022-01-01', NULL, '2026-12-20 00:38:50.11+00', 'adjustment', '{travel-storm,travel-close-2021-12-31}', 'travel-storm:1', '{expense.claims,lic.pv}', '{-8000.00,8000.00}', NULL, NULL),
	(19, 'travel-claim-2022-01-25:1', 22, 'travel', 6, 'travel-insurer', 'EUR', NULL, '2022-01-25', NULL, '2026-12-20 00:38:50.149+00', 'claim', '{travel-claim-2022-01-25}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{7400.00,-7400.00,7400.00,-7400.00}', NULL, NULL),
	(20, 'marine-premium-2021-01-01:1', 30, 'marine', 1, 'marine-insurer', 'USD', 'EUR', '2021-01-01', NULL, '2026-12-20 00:38:50.266+00', 'premium', '{marine-premium-2021-01-01}', NULL, '{cash,lrc.pv}', '{100000.00,-100000.00}', '{80000.00,-80000.00}', '{"exchangeRate":"marine-rate-2021-01-01","operands":{"exchangeRate":"0.8"}}'),
	(21, 'marine-claim-2021-12-31:1', 32, 'marine', 2, 'marine-insurer', 'USD', 'EUR', '2021-12-31', NULL, '2026-12-20 00:38:50.284+00', 'claim', '{marine-claim-2021-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{40000.00,-40000.00,40000.00,-40000.00}', '{36000.00,-36000.00,36000.00,-36000.00}', '{"exchangeRate":"marine-rate-2021-12-31","operands":{"exchangeRate":"0.9"}}'),
	(22, 'marine-close-2021-12-31:1', 34, 'marine', 3, 'marine-insurer', 'USD', 'EUR', '2021-01-01', NULL, '2026-12-20 00:38:50.311+00', 'new-business', '{marine-sold,marine-close-2021-12-31}', NULL, '{lrc.pv,lrc.csm}', '{20000.00,-20000.00}', '{16000.00,-16000.00}', '{"curves":{"initial":["marine-curve-2021-01-01"]},"exchangeRate":"marine-rate-2021-01-01","operands":{"acquisition":"0","exchangeRate":"0.8","inflows":"100000","marginAfter":"20000","marginBefore":"0","otherOutflows":"80000","pv":"-20000","riskAdjustment":"0"}}'),
	(23, 'marine-close-2021-12-31:2', 34, 'marine', 4, 'marine-insurer', 'USD', 'EUR', '2021-12-31', NULL, '2026-12-20 00:38:50.311+00', 'release', '{marine-close-2021-12-31}', NULL, '{lrc.pv,revenue.expected-claims}', '{40000.00,-40000.00}', '{36000.00,-36000.00}', '{"exchangeRate":"marine-rate-2021-12-31","operands":{"exchangeRate":"0.9","expectedClaims":"40000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(24, 'marine-close-2021-12-31:3', 34, 'marine', 5, 'marine-insurer', 'USD', 'EUR', '2021-12-31', NULL, '2026-12-20 00:38:50.311+00', 'csm-release', '{marine-close-2021-12-31}', NULL, '{lrc.csm,revenue.csm}', '{10000.00,-10000.00}', '{9000.00,-9000.00}', '{"exchangeRate":"marine-rate-2021-12-31","operands":{"csm":"20000","exchangeRate":"0.9","unitsProvided":"1","unitsToCome":"1"}}'),
	(25, 'marine-close-2021-12-31:4', 34, 'marine', 6, 'marine-insurer', 'USD', 'EUR', '2021-12-31', NULL, '2026-12-20 00:38:50.311+00', 'exchange-difference', '{marine-close-2021-12-31}', NULL, '{finance.fx,lrc.csm,finance.fx,lrc.pv}', '{0.00,0.00,0.00,0.00}', '{2000.00,-2000.00,8000.00,-8000.00}', '{"exchangeRate":"marine-rate-2021-12-31","operands":{"exchangeRate":"0.9"}}'),
	(26, 'marine-claim-2022-12-31:1', 36, 'marine', 7, 'marine-insurer', 'USD', 'EUR', '2022-12-31', NULL, '2026-12-20 00:38:50.34+00', 'claim', '{marine-claim-2022-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{40000.00,-40000.00,40000.00,-40000.00}', '{34000.00,-34000.00,34000.00,-34000.00}', '{"exchangeRate":"marine-rate-2022-12-31","operands":{"exchangeRate":"0.85"}}'),
	(27, 'marine-close-2022-12-31:1', 38, 'marine', 8, 'marine-insurer', 'USD', 'EUR', '2022-12-31', NULL, '2026-12-20 00:38:50.364+00', 'release', '{marine-close-2022-12-31}', NULL, '{lrc.pv,revenue.expected-claims}', '{40000.00,-40000.00}', '{34000.00,-34000.00}', '{"exchangeRate":"marine-rate-2022-12-31","operands":{"exchangeRate":"0.85","expectedClaims":"40000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(28, 'marine-close-2022-12-31:2', 38, 'marine', 9, 'marine-insurer', 'USD', 'EUR', '2022-12-31', NULL, '2026-12-20 00:38:50.364+00', 'csm-release', '{marine-close-2022-12-31}', NULL, '{lrc.csm,revenue.csm}', '{10000.00,-10000.00}', '{8500.00,-8500.00}', '{"exchangeRate":"marine-rate-2022-12-31","operands":{"csm":"10000","exchangeRate":"0.85","unitsProvided":"1","unitsToCome":"0"}}'),
	(29, 'marine-close-2022-12-31:3', 38, 'marine', 10, 'marine-insurer', 'USD', 'EUR', '2022-12-31', NULL, '2026-12-20 00:38:50.364+00', 'exchange-difference', '{marine-close-2022-12-31}', NULL, '{lrc.csm,finance.fx,lrc.pv,finance.fx}', '{0.00,0.00,0.00,0.00}', '{500.00,-500.00,2000.00,-2000.00}', '{"exchangeRate":"marine-rate-2022-12-31","operands":{"exchangeRate":"0.85"}}'),
	(30, 'with-profits-premium-2021-01-01:1', 42, 'with-profits', 1, 'with-profits-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:50.431+00', 'premium', '{with-profits-premium-2021-01-01}', NULL, '{cash,lrc.pv}', '{106000.00,-106000.00}', NULL, NULL),
	(31, 'with-profits-close-2021-12-31:1', 45, 'with-profits', 2, 'with-profits-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:50.475+00', 'new-business', '{with-profits-sold,with-profits-close-2021-12-31}', NULL, '{lrc.pv,lrc.csm}', '{6000.00,-6000.00}', NULL, '{"curves":{"initial":["with-profits-curve-2021-01-01"]},"operands":{"acquisition":"0","inflows":"106000","marginAfter":"6000","marginBefore":"0","otherOutflows":"100000","pv":"-6000","riskAdjustment":"0"}}'),
	(32, 'with-profits-close-2021-12-31:2', 45, 'with-profits', 3, 'with-profits-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.475+00', 'interest', '{with-profits-close-2021-12-31}', NULL, '{finance.interest,lrc.pv,finance.interest,lrc.csm}', '{10000.00,-10000.00,600.00,-600.00}', NULL, '{"curves":{"lockedIn":["with-profits-curve-2021-01-01"],"opening":["with-profits-curve-2021-01-01"]},"operands":{"csmAccreted":"600","csmBeforeAccretion":"6000","netOutflowsDue":"-106000","pvAtEnd":"110000","pvAtStart":"-6000"}}'),
	(33, 'with-profits-close-2021-12-31:3', 45, 'with-profits', 4, 'with-profits-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.475+00', 'rate-change', '{with-profits-bonus-cut,with-profits-close-2021-12-31}', NULL, '{finance.rate-change,lrc.pv}', '{4230.39,-4230.39}', NULL, '{"curves":{"current":["with-profits-curve-2021-12-31"]},"operands":{"carried":"0","pv":"114230.385487528345","pvBefore":"110000","riskAdjustment":"0","riskAdjustmentBefore":"0"}}'),
	(34, 'with-profits-close-2021-12-31:4', 45, 'with-profits', 5, 'with-profits-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.475+00', 'csm-release', '{with-profits-close-2021-12-31}', NULL, '{lrc.csm,revenue.csm}', '{2200.00,-2200.00}', NULL, '{"operands":{"csm":"6600","unitsProvided":"1","unitsToCome":"2"}}'),
	(35, 'with-profits-close-2021-12-31:5', 45, 'with-profits', 6, 'with-profits-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.475+00', 'oci', '{with-profits-close-2021-12-31}', NULL, '{oci.finance,finance.oci-transfer}', '{4230.39,-4230.39}', NULL, '{"curves":{"current":["with-profits-curve-2021-12-31"],"lockedIn":["with-profits-curve-2021-01-01"]},"operands":{"accumulated":"4230.385487528345","onClaims":"0","onCoverage":"4230.385487528345"}}'),
	(36, 'with-profits-close-2022-12-31:1', 47, 'with-profits', 7, 'with-profits-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:50.526+00', 'interest', '{with-profits-close-2022-12-31}', NULL, '{finance.interest,lrc.pv,finance.interest,lrc.csm}', '{5711.51,-5711.51,440.00,-440.00}', NULL, '{"curves":{"lockedIn":["with-profits-curve-2021-01-01"],"opening":["with-profits-curve-2021-12-31"]},"operands":{"csmAccreted":"440","csmBeforeAccretion":"4400","netOutflowsDue":"0","pvAtEnd":"119941.904761904762","pvAtStart":"114230.385487528345"}}'),
	(37, 'with-profits-close-2022-12-31:2', 47, 'with-profits', 8, 'with-profits-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:50.526+00', 'csm-release', '{with-profits-close-2022-12-31}', NULL, '{lrc.csm,revenue.csm}', '{2420.00,-2420.00}', NULL, '{"operands":{"csm":"4840","unitsProvided":"1","unitsToCome":"1"}}'),
	(135, 'open-12:5', 139, 'term', 15, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.308+00', 'new-business', '{open-12}', 'open-11:3', '{lrc.csm,lrc.pv}', '{335.35,-335.35}', NULL, NULL),
	(38, 'with-profits-close-2022-12-31:3', 47, 'with-profits', 9, 'with-profits-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:50.526+00', 'oci', '{with-profits-close-2022-12-31}', NULL, '{finance.oci-transfer,oci.finance}', '{1988.49,-1988.49}', NULL, '{"curves":{"current":["with-profits-curve-2022-12-31"],"lockedIn":["with-profits-curve-2021-01-01"]},"operands":{"accumulated":"2241.904761904762","onClaims":"0","onCoverage":"2241.904761904762"}}'),
	(39, 'with-profits-claim-2023-12-31:1', 48, 'with-profits', 10, 'with-profits-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:50.535+00', 'claim', '{with-profits-claim-2023-12-31}', NULL, '{lrc.pv,lic.pv,lic.pv,cash}', '{125939.00,-125939.00,125939.00,-125939.00}', NULL, NULL),
	(40, 'with-profits-close-2023-12-31:1', 50, 'with-profits', 11, 'with-profits-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:50.567+00', 'interest', '{with-profits-close-2023-12-31}', NULL, '{finance.interest,lrc.pv,finance.interest,lrc.csm}', '{5997.10,-5997.10,242.00,-242.00}', NULL, '{"curves":{"lockedIn":["with-profits-curve-2021-01-01"],"opening":["with-profits-curve-2022-12-31"]},"operands":{"csmAccreted":"242","csmBeforeAccretion":"2420","netOutflowsDue":"125939","pvAtEnd":"0","pvAtStart":"119941.904761904762"}}'),
	(41, 'with-profits-close-2023-12-31:2', 50, 'with-profits', 12, 'with-profits-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:50.567+00', 'csm-release', '{with-profits-close-2023-12-31}', NULL, '{lrc.csm,revenue.csm}', '{2662.00,-2662.00}', NULL, '{"operands":{"csm":"2662","unitsProvided":"1","unitsToCome":"0"}}'),
	(42, 'with-profits-close-2023-12-31:3', 50, 'with-profits', 13, 'with-profits-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:50.567+00', 'oci', '{with-profits-close-2023-12-31}', NULL, '{finance.oci-transfer,oci.finance}', '{2241.90,-2241.90}', NULL, '{"curves":{"current":["with-profits-curve-2023-12-31"],"lockedIn":["with-profits-curve-2021-01-01"]},"operands":{"accumulated":"0","onClaims":"0","onCoverage":"0"}}'),
	(43, 'household-brought-in:1', 53, 'household', 1, 'household-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.633+00', 'opening-balance', '{household-brought-in}', NULL, '{equity.transition,lrc.unearned,equity.transition,lic.pv}', '{94500.00,-94500.00,20000.00,-20000.00}', NULL, '{"curves":{"current":["household-curve-2021-12-31"]},"operands":{"incurredClaims":"20000","stillToEarn":"105000"}}'),
	(44, 'household-payment:1', 54, 'household', 2, 'household-insurer', 'EUR', NULL, '2022-06-30', NULL, '2026-12-20 00:38:50.644+00', 'claim-payment', '{household-payment}', NULL, '{lic.pv,cash}', '{20000.00,-20000.00}', NULL, NULL),
	(45, 'household-close-2022-06-30:1', 56, 'household', 3, 'household-insurer', 'EUR', NULL, '2022-06-30', NULL, '2026-12-20 00:38:50.666+00', 'premium-allocation', '{household-close-2022-06-30}', NULL, '{lrc.unearned,revenue.paa}', '{90000.00,-90000.00}', NULL, '{"operands":{"carried":"0","earned":"90000","stillExpected":"0","stillToEarn":"15000"}}'),
	(46, 'household-close-2022-06-30:2', 56, 'household', 4, 'household-insurer', 'EUR', NULL, '2022-06-30', NULL, '2026-12-20 00:38:50.666+00', 'acquisition', '{household-close-2022-06-30}', NULL, '{expense.acquisition,lrc.unearned}', '{7000.00,-7000.00}', NULL, '{"operands":{"amortisedBefore":"7500","paid":"18000","shareOfTime":"0.666666666667","stillExpected":"0"}}'),
	(47, 'household-claims:1', 57, 'household', 5, 'household-insurer', 'EUR', NULL, '2022-09-30', NULL, '2026-12-20 00:38:50.68+00', 'claim', '{household-claims}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{70000.00,-70000.00,70000.00,-70000.00}', NULL, NULL),
	(48, 'household-close-2022-12-31:1', 59, 'household', 6, 'household-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:50.722+00', 'premium-allocation', '{household-close-2022-12-31}', NULL, '{lrc.unearned,revenue.paa}', '{15000.00,-15000.00}', NULL, '{"operands":{"carried":"0","earned":"15000","stillExpected":"0","stillToEarn":"0"}}'),
	(49, 'household-close-2022-12-31:2', 59, 'household', 7, 'household-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:50.722+00', 'acquisition', '{household-close-2022-12-31}', NULL, '{expense.acquisition,lrc.unearned}', '{3500.00,-3500.00}', NULL, '{"operands":{"amortisedBefore":"14500","paid":"18000","shareOfTime":"1","stillExpected":"0"}}'),
	(50, 'motor-premium-2021-07-01:1', 63, 'motor', 1, 'motor-insurer', 'EUR', NULL, '2021-07-01', NULL, '2026-12-20 00:38:50.833+00', 'premium', '{motor-premium-2021-07-01}', NULL, '{cash,lrc.unearned}', '{120000.00,-120000.00}', NULL, NULL),
	(51, 'motor-acquisition-2021-07-01:1', 64, 'motor', 2, 'motor-insurer', 'EUR', NULL, '2021-07-01', NULL, '2026-12-20 00:38:50.857+00', 'acquisition-paid', '{motor-acquisition-2021-07-01}', NULL, '{lrc.unearned,cash}', '{12000.00,-12000.00}', NULL, NULL),
	(52, 'motor-claim-2021-10-15:1', 65, 'motor', 3, 'motor-insurer', 'EUR', NULL, '2021-10-15', NULL, '2026-12-20 00:38:50.897+00', 'claim', '{motor-claim-2021-10-15}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{18000.00,-18000.00,18000.00,-18000.00}', NULL, NULL),
	(53, 'motor-close-2021-12-31:1', 68, 'motor', 4, 'motor-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.979+00', 'premium-allocation', '{motor-close-2021-12-31}', NULL, '{lrc.unearned,revenue.paa}', '{60000.00,-60000.00}', NULL, '{"operands":{"carried":"0","earned":"60000","stillExpected":"0","stillToEarn":"60000"}}'),
	(54, 'motor-close-2021-12-31:2', 68, 'motor', 5, 'motor-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.979+00', 'acquisition', '{motor-close-2021-12-31}', NULL, '{expense.acquisition,lrc.unearned}', '{6000.00,-6000.00}', NULL, '{"operands":{"amortisedBefore":"0","paid":"12000","shareOfTime":"0.5","stillExpected":"0"}}'),
	(55, 'motor-close-2021-12-31:3', 68, 'motor', 6, 'motor-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:50.979+00', 'claims', '{motor-reserve,motor-close-2021-12-31}', NULL, '{expense.claims,lic.pv,expense.claims,lic.ra}', '{25000.00,-25000.00,1500.00,-1500.00}', NULL, '{"curves":{"current":["motor-curve-2021-12-31"]},"operands":{"changeInPv":"25000","changeInRiskAdjustment":"1500","valueAfter":"25000","valueBefore":"0"}}'),
	(56, 'motor-claim-2022-04-20:1', 69, 'motor', 7, 'motor-insurer', 'EUR', NULL, '2022-04-20', NULL, '2026-12-20 00:38:50.996+00', 'claim', '{motor-claim-2022-04-20}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{41000.00,-41000.00,41000.00,-41000.00}', NULL, NULL),
	(57, 'motor-claim-payment-2022-12-31:1', 70, 'motor', 8, 'motor-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.005+00', 'claim-payment', '{motor-claim-payment-2022-12-31}', NULL, '{lic.pv,cash}', '{24000.00,-24000.00}', NULL, NULL),
	(136, 'open-12:6', 139, 'term', 16, 'open', 'EUR', NULL, '2020-12-15', NULL, '2026-12-20 00:38:52.308+00', 'acquisition-asset', '{open-12}', 'open-11:2', '{acquisition-asset,expense.acquisition-impairment}', '{10.00,-10.00}', NULL, NULL),
	(58, 'motor-close-2022-12-31:1', 73, 'motor', 9, 'motor-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.043+00', 'premium-allocation', '{motor-close-2022-12-31}', NULL, '{lrc.unearned,revenue.paa}', '{60000.00,-60000.00}', NULL, '{"operands":{"carried":"0","earned":"60000","stillExpected":"0","stillToEarn":"0"}}'),
	(59, 'motor-close-2022-12-31:2', 73, 'motor', 10, 'motor-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.043+00', 'acquisition', '{motor-close-2022-12-31}', NULL, '{expense.acquisition,lrc.unearned}', '{6000.00,-6000.00}', NULL, '{"operands":{"amortisedBefore":"6000","paid":"12000","shareOfTime":"1","stillExpected":"0"}}'),
	(60, 'motor-close-2022-12-31:3', 73, 'motor', 11, 'motor-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.043+00', 'claims', '{motor-claim-payment-2022-12-31,motor-close-2022-12-31}', NULL, '{lic.ra,expense.past-service}', '{1411.76,-1411.76}', NULL, '{"operands":{"changeInPv":"0","changeInRiskAdjustment":"-1411.764705882353","paid":"24000","reserveUsed":"24000"}}'),
	(61, 'motor-close-2022-12-31:4', 73, 'motor', 12, 'motor-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.043+00', 'claims', '{motor-reserve-settled,motor-close-2022-12-31}', NULL, '{lic.pv,expense.past-service,lic.ra,expense.past-service}', '{1500.00,-1500.00,88.24,-88.24}', NULL, '{"curves":{"current":["motor-curve-2022-12-31"]},"operands":{"changeInPv":"-1500","changeInRiskAdjustment":"-88.235294117647","valueAfter":"0","valueBefore":"1500"}}'),
	(62, 'motor-close-2022-12-31:5', 73, 'motor', 13, 'motor-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.043+00', 'claims', '{motor-close-2022-12-31}', NULL, '{finance.interest,lic.pv}', '{500.00,-500.00}', NULL, '{"curves":{"current":["motor-curve-2022-12-31"],"opening":["motor-curve-2022-12-31"]},"operands":{"booked":"-500","onCurrentCurve":"0","onOpeningCurve":"0"}}'),
	(63, 'property-premium-2021-01-01:1', 79, 'property', 1, 'property-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.135+00', 'premium', '{property-premium-2021-01-01}', NULL, '{cash,lrc.pv}', '{90000.00,-90000.00}', NULL, NULL),
	(64, 'property-treaty-premium-2021-01-01:1', 80, 'property-treaty', 1, 'property-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.143+00', 'premium', '{property-treaty-premium-2021-01-01}', NULL, '{held.lrc.pv,cash}', '{41000.00,-41000.00}', NULL, NULL),
	(65, 'property-claim-2021-12-31:1', 81, 'property', 2, 'property-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.151+00', 'claim', '{property-claim-2021-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{50000.00,-50000.00,50000.00,-50000.00}', NULL, NULL),
	(66, 'property-treaty-recovery-2021-12-31:1', 82, 'property-treaty', 2, 'property-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.158+00', 'claim', '{property-treaty-recovery-2021-12-31}', NULL, '{held.lic.pv,held.expense.claims,cash,held.lic.pv}', '{20000.00,-20000.00,20000.00,-20000.00}', NULL, NULL),
	(67, 'property-close-2021-12-31:1', 84, 'property', 3, 'property-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.179+00', 'new-business', '{property-sold,property-close-2021-12-31}', NULL, '{expense.onerous,lrc.pv,lrc.loss-component-offset,lrc.loss-component}', '{10000.00,-10000.00,10000.00,-10000.00}', NULL, '{"curves":{"initial":["property-curve-2021-01-01"]},"operands":{"acquisition":"0","inflows":"90000","marginAfter":"-10000","marginBefore":"0","otherOutflows":"100000","pv":"10000","riskAdjustment":"0"}}'),
	(68, 'property-close-2021-12-31:2', 84, 'property', 4, 'property-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.179+00', 'release', '{property-close-2021-12-31}', NULL, '{lrc.pv,revenue.expected-claims}', '{50000.00,-50000.00}', NULL, '{"operands":{"expectedClaims":"50000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(69, 'property-close-2021-12-31:3', 84, 'property', 5, 'property-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.179+00', 'loss-allocation', '{property-close-2021-12-31}', NULL, '{lrc.loss-component,lrc.loss-component-offset,revenue.loss-component,expense.loss-component}', '{5000.00,-5000.00,5000.00,-5000.00}', NULL, '{"operands":{"base":"100000","interestOnBase":"0","lossComponent":"10000","ratio":"0.1","releaseOfBase":"50000"}}'),
	(70, 'property-treaty-close-2021-12-31:1', 85, 'property-treaty', 3, 'property-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.199+00', 'new-business', '{property-treaty-bought,property-treaty-close-2021-12-31}', NULL, '{held.lrc.csm,held.lrc.pv}', '{1000.00,-1000.00}', NULL, '{"curves":{"initial":["property-curve-2021-01-01"]},"operands":{"acquisition":"0","inflows":"41000","marginAfter":"1000","marginBefore":"0","otherOutflows":"40000","pv":"-1000","riskAdjustment":"0"}}'),
	(71, 'property-treaty-close-2021-12-31:2', 85, 'property-treaty', 4, 'property-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.199+00', 'release', '{property-treaty-close-2021-12-31}', NULL, '{held.revenue.expected-claims,held.lrc.pv}', '{20000.00,-20000.00}', NULL, '{"operands":{"expectedClaims":"20000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(72, 'property-treaty-close-2021-12-31:3', 85, 'property-treaty', 5, 'property-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.199+00', 'loss-recovery', '{property-close-2021-12-31,property-treaty-close-2021-12-31}', NULL, '{held.lrc.csm,held.expense.onerous,held.lrc.loss-recovery,held.lrc.loss-recovery-offset}', '{4000.00,-4000.00,4000.00,-4000.00}', NULL, '{"operands":{"recovered":"4000"}}'),
	(73, 'property-treaty-close-2021-12-31:4', 85, 'property-treaty', 6, 'property-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.199+00', 'loss-recovery', '{property-close-2021-12-31,property-treaty-close-2021-12-31}', NULL, '{held.lrc.loss-recovery-offset,held.lrc.loss-recovery,held.expense.loss-component,held.revenue.loss-component}', '{2000.00,-2000.00,2000.00,-2000.00}', NULL, '{"operands":{"balance":"2000","coveredShareOfLosses":"2000","recovered":"0","released":"2000"}}'),
	(74, 'property-treaty-close-2021-12-31:5', 85, 'property-treaty', 7, 'property-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.199+00', 'csm-release', '{property-treaty-close-2021-12-31}', NULL, '{held.revenue.csm,held.lrc.csm}', '{2500.00,-2500.00}', NULL, '{"operands":{"csm":"5000","unitsProvided":"1","unitsToCome":"1"}}'),
	(75, 'property-claim-2022-12-31:1', 86, 'property', 6, 'property-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.209+00', 'claim', '{property-claim-2022-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{50000.00,-50000.00,50000.00,-50000.00}', NULL, NULL),
	(137, 'open-12:7', 139, 'term', 17, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.308+00', 'acquisition-asset', '{open-12}', 'open-11:1', '{lrc.pv,acquisition-asset,acquisition-asset,lrc.pv}', '{30.00,-30.00,20.00,-20.00}', NULL, NULL),
	(76, 'property-treaty-recovery-2022-12-31:1', 87, 'property-treaty', 8, 'property-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.217+00', 'claim', '{property-treaty-recovery-2022-12-31}', NULL, '{held.lic.pv,held.expense.claims,cash,held.lic.pv}', '{20000.00,-20000.00,20000.00,-20000.00}', NULL, NULL),
	(77, 'property-close-2022-12-31:1', 89, 'property', 7, 'property-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.238+00', 'release', '{property-close-2022-12-31}', NULL, '{lrc.pv,revenue.expected-claims}', '{50000.00,-50000.00}', NULL, '{"operands":{"expectedClaims":"50000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(78, 'property-close-2022-12-31:2', 89, 'property', 8, 'property-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.238+00', 'loss-allocation', '{property-close-2022-12-31}', NULL, '{lrc.loss-component,lrc.loss-component-offset,revenue.loss-component,expense.loss-component}', '{5000.00,-5000.00,5000.00,-5000.00}', NULL, '{"operands":{"base":"50000","interestOnBase":"0","lossComponent":"5000","ratio":"0.1","releaseOfBase":"50000"}}'),
	(79, 'property-treaty-close-2022-12-31:1', 90, 'property-treaty', 9, 'property-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.255+00', 'release', '{property-treaty-close-2022-12-31}', NULL, '{held.revenue.expected-claims,held.lrc.pv}', '{20000.00,-20000.00}', NULL, '{"operands":{"expectedClaims":"20000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(80, 'property-treaty-close-2022-12-31:2', 90, 'property-treaty', 10, 'property-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.255+00', 'loss-recovery', '{property-close-2022-12-31,property-treaty-close-2022-12-31}', NULL, '{held.lrc.loss-recovery-offset,held.lrc.loss-recovery,held.expense.loss-component,held.revenue.loss-component}', '{2000.00,-2000.00,2000.00,-2000.00}', NULL, '{"operands":{"balance":"0","coveredShareOfLosses":"0","recovered":"0","released":"2000"}}'),
	(81, 'property-treaty-close-2022-12-31:3', 90, 'property-treaty', 11, 'property-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.255+00', 'csm-release', '{property-treaty-close-2022-12-31}', NULL, '{held.revenue.csm,held.lrc.csm}', '{2500.00,-2500.00}', NULL, '{"operands":{"csm":"2500","unitsProvided":"1","unitsToCome":"0"}}'),
	(82, 'annuities-brought-in:1', 93, 'annuities', 1, 'annuities-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.285+00', 'opening-balance', '{annuities-brought-in}', NULL, '{equity.transition,lrc.pv,equity.transition,lrc.ra,equity.transition,lrc.csm}', '{100000.00,-100000.00,2000.00,-2000.00,8000.00,-8000.00}', NULL, '{"curves":{"current":["annuities-curve-2021-12-31"],"lockedIn":["annuities-curve-2021-12-31"]},"operands":{"accumulated":"0","incurredClaims":"0","margin":"8000","pv":"100000","riskAdjustment":"2000"}}'),
	(83, 'annuities-claim-2022-12-31:1', 94, 'annuities', 2, 'annuities-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.294+00', 'claim', '{annuities-claim-2022-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{51000.00,-51000.00,51000.00,-51000.00}', NULL, NULL),
	(84, 'annuities-close-2022-12-31:1', 96, 'annuities', 3, 'annuities-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.321+00', 'interest', '{annuities-close-2022-12-31}', NULL, '{finance.interest,lrc.pv,finance.interest,lrc.csm}', '{2000.00,-2000.00,160.00,-160.00}', NULL, '{"curves":{"lockedIn":["annuities-curve-2021-12-31"],"opening":["annuities-curve-2021-12-31"]},"operands":{"csmAccreted":"160","csmBeforeAccretion":"8000","netOutflowsDue":"51000","pvAtEnd":"51000","pvAtStart":"100000"}}'),
	(85, 'annuities-close-2022-12-31:2', 96, 'annuities', 4, 'annuities-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.321+00', 'release', '{annuities-close-2022-12-31}', NULL, '{lrc.pv,revenue.expected-claims,lrc.ra,revenue.ra}', '{51000.00,-51000.00,1000.00,-1000.00}', NULL, '{"operands":{"expectedClaims":"51000","expectedExpenses":"0","riskAdjustmentAtEnd":"1000","riskAdjustmentAtStart":"2000"}}'),
	(86, 'annuities-close-2022-12-31:3', 96, 'annuities', 5, 'annuities-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.321+00', 'rate-change', '{annuities-close-2022-12-31}', NULL, '{lrc.pv,finance.rate-change}', '{495.15,-495.15}', NULL, '{"curves":{"current":["annuities-curve-2022-12-31"]},"operands":{"carried":"0","pv":"50504.854368932039","pvBefore":"51000","riskAdjustment":"1000","riskAdjustmentBefore":"1000"}}'),
	(87, 'annuities-close-2022-12-31:4', 96, 'annuities', 6, 'annuities-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.321+00', 'csm-release', '{annuities-close-2022-12-31}', NULL, '{lrc.csm,revenue.csm}', '{4080.00,-4080.00}', NULL, '{"operands":{"csm":"8160","unitsProvided":"1","unitsToCome":"1"}}'),
	(88, 'annuities-close-2022-12-31:5', 96, 'annuities', 7, 'annuities-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.321+00', 'oci', '{annuities-close-2022-12-31}', NULL, '{finance.oci-transfer,oci.finance}', '{495.15,-495.15}', NULL, '{"curves":{"current":["annuities-curve-2022-12-31"],"lockedIn":["annuities-curve-2021-12-31"]},"operands":{"accumulated":"-495.145631067961","onClaims":"0","onCoverage":"-495.145631067961"}}'),
	(89, 'annuities-claim-2023-12-31:1', 97, 'annuities', 8, 'annuities-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:51.347+00', 'claim', '{annuities-claim-2023-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{52020.00,-52020.00,52020.00,-52020.00}', NULL, NULL),
	(90, 'annuities-close-2023-12-31:1', 99, 'annuities', 9, 'annuities-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:51.378+00', 'interest', '{annuities-close-2023-12-31}', NULL, '{finance.interest,lrc.pv,finance.interest,lrc.csm}', '{1515.15,-1515.15,81.60,-81.60}', NULL, '{"curves":{"lockedIn":["annuities-curve-2021-12-31"],"opening":["annuities-curve-2022-12-31"]},"operands":{"csmAccreted":"81.6","csmBeforeAccretion":"4080","netOutflowsDue":"52020","pvAtEnd":"0","pvAtStart":"50504.854368932039"}}'),
	(91, 'annuities-close-2023-12-31:2', 99, 'annuities', 10, 'annuities-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:51.378+00', 'release', '{annuities-close-2023-12-31}', NULL, '{lrc.pv,revenue.expected-claims,lrc.ra,revenue.ra}', '{52020.00,-52020.00,1000.00,-1000.00}', NULL, '{"operands":{"expectedClaims":"52020","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"1000"}}'),
	(92, 'annuities-close-2023-12-31:3', 99, 'annuities', 11, 'annuities-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:51.378+00', 'csm-release', '{annuities-close-2023-12-31}', NULL, '{lrc.csm,revenue.csm}', '{4161.60,-4161.60}', NULL, '{"operands":{"csm":"4161.6","unitsProvided":"1","unitsToCome":"0"}}'),
	(93, 'annuities-close-2023-12-31:4', 99, 'annuities', 12, 'annuities-insurer', 'EUR', NULL, '2023-12-31', NULL, '2026-12-20 00:38:51.378+00', 'oci', '{annuities-close-2023-12-31}', NULL, '{oci.finance,finance.oci-transfer}', '{495.15,-495.15}', NULL, '{"curves":{"current":["annuities-curve-2023-12-31"],"lockedIn":["annuities-curve-2021-12-31"]},"operands":{"accumulated":"0","onClaims":"0","onCoverage":"0"}}'),
	(94, 'unit-linked-premium-2021-01-01:1', 103, 'unit-linked', 1, 'unit-linked-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.42+00', 'premium', '{unit-linked-premium-2021-01-01}', NULL, '{cash,lrc.pv}', '{100000.00,-100000.00}', NULL, NULL),
	(95, 'unit-linked-expense-2021-12-31:1', 104, 'unit-linked', 2, 'unit-linked-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.428+00', 'expense', '{unit-linked-expense-2021-12-31}', NULL, '{expense.expenses,lic.pv,lic.pv,cash}', '{600.00,-600.00,600.00,-600.00}', NULL, NULL),
	(96, 'unit-linked-investment-income-2021-12-31:1', 106, 'unit-linked', 3, 'unit-linked-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.444+00', 'investment-income', '{unit-linked-investment-income-2021-12-31}', NULL, '{cash,investment.income}', '{10000.00,-10000.00}', NULL, NULL),
	(97, 'unit-linked-close-2021-12-31:1', 109, 'unit-linked', 4, 'unit-linked-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.475+00', 'new-business', '{unit-linked-sold,unit-linked-close-2021-12-31}', NULL, '{lrc.pv,lrc.csm}', '{3868.34,-3868.34}', NULL, '{"curves":{"initial":["unit-linked-curve-2021-01-01"]},"operands":{"acquisition":"0","inflows":"100000","marginAfter":"3868.343195266272","marginBefore":"0","otherOutflows":"96131.656804733728","pv":"-3868.343195266272","riskAdjustment":"0"}}'),
	(98, 'unit-linked-close-2021-12-31:2', 109, 'unit-linked', 5, 'unit-linked-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.475+00', 'interest', '{unit-linked-close-2021-12-31}', NULL, '{finance.interest,lrc.pv}', '{3845.26,-3845.26}', NULL, '{"curves":{"opening":["unit-linked-curve-2021-01-01"]},"operands":{"netOutflowsDue":"-99400","pvAtEnd":"99376.923076923077","pvAtStart":"-3868.343195266272"}}'),
	(99, 'unit-linked-close-2021-12-31:3', 109, 'unit-linked', 6, 'unit-linked-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.475+00', 'release', '{unit-linked-close-2021-12-31}', NULL, '{lrc.pv,revenue.expected-expenses}', '{600.00,-600.00}', NULL, '{"operands":{"expectedClaims":"0","expectedExpenses":"600","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(100, 'unit-linked-close-2021-12-31:4', 109, 'unit-linked', 7, 'unit-linked-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.475+00', 'rate-change', '{unit-linked-fund-revalued,unit-linked-close-2021-12-31}', NULL, '{finance.rate-change,lrc.pv}', '{5700.00,-5700.00}', NULL, '{"curves":{"current":["unit-linked-curve-2021-12-31"]},"operands":{"carried":"0","pv":"105076.923076923077","pvBefore":"99376.923076923077","riskAdjustment":"0","riskAdjustmentBefore":"0"}}'),
	(101, 'unit-linked-close-2021-12-31:5', 109, 'unit-linked', 8, 'unit-linked-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.475+00', 'underlying-return', '{unit-linked-underlying-return-2021-12-31,unit-linked-close-2021-12-31}', NULL, '{finance.underlying,lrc.csm}', '{454.74,-454.74}', NULL, '{"operands":{"fairValueChange":"10000","finance":"9545.266272189349","marginAfter":"4323.076923076923","marginBefore":"3868.343195266272","riskMitigated":"0"}}'),
	(102, 'unit-linked-close-2021-12-31:6', 109, 'unit-linked', 9, 'unit-linked-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.475+00', 'csm-release', '{unit-linked-close-2021-12-31}', NULL, '{lrc.csm,revenue.csm}', '{2161.54,-2161.54}', NULL, '{"operands":{"csm":"4323.076923076923","unitsProvided":"1","unitsToCome":"1"}}'),
	(103, 'unit-linked-expense-2022-12-31:1', 110, 'unit-linked', 10, 'unit-linked-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.486+00', 'expense', '{unit-linked-expense-2022-12-31}', NULL, '{expense.expenses,lic.pv,lic.pv,cash}', '{600.00,-600.00,600.00,-600.00}', NULL, NULL),
	(104, 'unit-linked-investment-income-2022-12-31:1', 112, 'unit-linked', 11, 'unit-linked-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.501+00', 'investment-income', '{unit-linked-investment-income-2022-12-31}', NULL, '{cash,investment.income}', '{2200.00,-2200.00}', NULL, NULL),
	(105, 'unit-linked-claim-2022-12-31:1', 113, 'unit-linked', 12, 'unit-linked-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.511+00', 'claim', '{unit-linked-claim-2022-12-31}', NULL, '{lrc.pv,lic.pv,lic.pv,cash}', '{106590.00,-106590.00,106590.00,-106590.00}', NULL, NULL),
	(106, 'unit-linked-close-2022-12-31:1', 115, 'unit-linked', 13, 'unit-linked-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.564+00', 'interest', '{unit-linked-close-2022-12-31}', NULL, '{finance.interest,lrc.pv}', '{4203.08,-4203.08}', NULL, '{"curves":{"opening":["unit-linked-curve-2021-12-31"]},"operands":{"netOutflowsDue":"109280","pvAtEnd":"0","pvAtStart":"105076.923076923077"}}'),
	(107, 'unit-linked-close-2022-12-31:2', 115, 'unit-linked', 14, 'unit-linked-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.564+00', 'release', '{unit-linked-close-2022-12-31}', NULL, '{lrc.pv,revenue.expected-expenses}', '{600.00,-600.00}', NULL, '{"operands":{"expectedClaims":"0","expectedExpenses":"600","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(108, 'unit-linked-close-2022-12-31:3', 115, 'unit-linked', 15, 'unit-linked-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.564+00', 'experience', '{unit-linked-close-2022-12-31}', NULL, '{lrc.pv,lrc.csm}', '{2090.00,-2090.00}', NULL, '{"operands":{"acquisitionGap":"0","investmentComponentGap":"-2090","marginAfter":"4251.538461538462","marginBefore":"2161.538461538462","premiumGap":"0"}}'),
	(109, 'unit-linked-close-2022-12-31:4', 115, 'unit-linked', 16, 'unit-linked-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.564+00', 'underlying-return', '{unit-linked-underlying-return-2022-12-31,unit-linked-close-2022-12-31}', NULL, '{lrc.csm,finance.underlying}', '{2003.08,-2003.08}', NULL, '{"operands":{"fairValueChange":"2200","finance":"4203.076923076923","marginAfter":"2248.461538461538","marginBefore":"4251.538461538462","riskMitigated":"0"}}'),
	(110, 'unit-linked-close-2022-12-31:5', 115, 'unit-linked', 17, 'unit-linked-insurer', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:51.564+00', 'csm-release', '{unit-linked-close-2022-12-31}', NULL, '{lrc.csm,revenue.csm}', '{2248.46,-2248.46}', NULL, '{"operands":{"csm":"2248.461538461538","unitsProvided":"1","unitsToCome":"0"}}'),
	(111, 'health-premium-2021-01-01:1', 120, 'health', 1, 'health-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.757+00', 'premium', '{health-premium-2021-01-01}', NULL, '{cash,lrc.pv}', '{100000.00,-100000.00}', NULL, NULL),
	(112, 'health-claim-2021-06-30:1', 121, 'health', 2, 'health-insurer', 'EUR', NULL, '2021-06-30', NULL, '2026-12-20 00:38:51.81+00', 'claim', '{health-claim-2021-06-30}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{15000.00,-15000.00,15000.00,-15000.00}', NULL, NULL),
	(113, 'health-close-2021-06-30:1', 123, 'health', 3, 'health-insurer', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:51.929+00', 'new-business', '{health-sold,health-close-2021-06-30}', NULL, '{lrc.pv,lrc.csm}', '{40000.00,-40000.00}', NULL, '{"curves":{"initial":["health-curve-2021-01-01"]},"operands":{"acquisition":"0","inflows":"100000","marginAfter":"40000","marginBefore":"0","otherOutflows":"60000","pv":"-40000","riskAdjustment":"0"}}'),
	(114, 'health-close-2021-06-30:2', 123, 'health', 4, 'health-insurer', 'EUR', NULL, '2021-06-30', NULL, '2026-12-20 00:38:51.929+00', 'release', '{health-close-2021-06-30}', NULL, '{lrc.pv,revenue.expected-claims}', '{15000.00,-15000.00}', NULL, '{"operands":{"expectedClaims":"15000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(115, 'health-close-2021-06-30:3', 123, 'health', 5, 'health-insurer', 'EUR', NULL, '2021-06-30', NULL, '2026-12-20 00:38:51.929+00', 'csm-release', '{health-close-2021-06-30}', NULL, '{lrc.csm,revenue.csm}', '{10000.00,-10000.00}', NULL, '{"operands":{"csm":"40000","unitsProvided":"0.5","unitsToCome":"1.5"}}'),
	(116, 'health-claim-2021-12-31:1', 124, 'health', 6, 'health-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:51.981+00', 'claim', '{health-claim-2021-12-31}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{15000.00,-15000.00,15000.00,-15000.00}', NULL, NULL),
	(117, 'health-close-2021-12-31:1', 127, 'health', 7, 'health-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.083+00', 'release', '{health-close-2021-12-31}', NULL, '{lrc.pv,revenue.expected-claims}', '{15000.00,-15000.00}', NULL, '{"operands":{"expectedClaims":"30000","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(118, 'health-close-2021-12-31:2', 127, 'health', 8, 'health-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.083+00', 'assumption-change', '{health-revised,health-close-2021-12-31}', NULL, '{lrc.csm,lrc.pv}', '{12000.00,-12000.00}', NULL, '{"curves":{"lockedIn":["health-curve-2021-01-01"]},"operands":{"changeInPv":"12000","changeInRiskAdjustment":"0","marginAfter":"28000","marginBefore":"40000"}}'),
	(119, 'health-close-2021-12-31:3', 127, 'health', 9, 'health-insurer', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.083+00', 'csm-release', '{health-close-2021-12-31}', NULL, '{lrc.csm,revenue.csm}', '{4000.00,-4000.00}', NULL, '{"operands":{"csm":"28000","unitsProvided":"1","unitsToCome":"1"}}'),
	(120, 'open-5:1', 131, 'term', 1, 'open', 'EUR', NULL, '2020-12-01', NULL, '2026-12-20 00:38:52.206+00', 'acquisition-paid', '{open-5}', NULL, '{lrc.pv,cash}', '{30.00,-30.00}', NULL, NULL),
	(121, 'open-8:1', 134, 'term', 2, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.241+00', 'premium', '{open-8}', NULL, '{cash,lrc.pv}', '{900.00,-900.00}', NULL, NULL),
	(122, 'open-10:1', 136, 'fund', 1, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.262+00', 'premium', '{open-10}', NULL, '{cash,lrc.pv}', '{900.00,-900.00}', NULL, NULL),
	(123, 'open-1:1', 137, 'term', 3, 'open', 'EUR', NULL, '2021-03-01', NULL, '2026-12-20 00:38:52.277+00', 'claim', '{open-1}', NULL, '{expense.claims,lic.pv,lic.pv,cash}', '{17.00,-17.00,17.00,-17.00}', NULL, NULL),
	(124, 'open-11:1', 138, 'term', 4, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.292+00', 'acquisition-asset', '{open-7,open-11}', NULL, '{acquisition-asset,lrc.pv,lrc.pv,acquisition-asset}', '{30.00,-30.00,20.00,-20.00}', NULL, '{"operands":{"allocated":"20","paidEarly":"30"}}'),
	(125, 'open-11:2', 138, 'term', 5, 'open', 'EUR', NULL, '2020-12-15', NULL, '2026-12-20 00:38:52.292+00', 'acquisition-asset', '{open-6,open-11}', NULL, '{expense.acquisition-impairment,acquisition-asset}', '{10.00,-10.00}', NULL, '{"operands":{"asset":"30"}}'),
	(126, 'open-11:3', 138, 'term', 6, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.292+00', 'new-business', '{open-7,open-11}', NULL, '{lrc.pv,lrc.csm}', '{335.35,-335.35}', NULL, '{"curves":{"initial":["open-2"]},"operands":{"acquisition":"20","inflows":"900","marginAfter":"335.350394125904","marginBefore":"0","otherOutflows":"544.649605874096","pv":"-335.350394125904","riskAdjustment":"0"}}'),
	(127, 'open-11:4', 138, 'term', 7, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.292+00', 'interest', '{open-11}', NULL, '{finance.interest,lrc.pv,finance.interest,lrc.csm}', '{27.23,-27.23,16.77,-16.77}', NULL, '{"curves":{"lockedIn":["open-2"],"opening":["open-2"]},"operands":{"csmAccreted":"16.767519706295","csmBeforeAccretion":"335.350394125904","netOutflowsDue":"-680","pvAtEnd":"371.8820861678","pvAtStart":"-335.350394125904"}}'),
	(128, 'open-11:5', 138, 'term', 8, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.292+00', 'release', '{open-11}', NULL, '{lrc.pv,revenue.expected-claims}', '{200.00,-200.00}', NULL, '{"operands":{"expectedClaims":"200","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(129, 'open-11:6', 138, 'term', 9, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.292+00', 'csm-release', '{open-11}', NULL, '{lrc.csm,revenue.csm}', '{117.37,-117.37}', NULL, '{"operands":{"csm":"352.117913832199","unitsProvided":"1","unitsToCome":"2"}}'),
	(130, 'open-11:7', 138, 'term', 10, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.292+00', 'acquisition', '{open-11}', NULL, '{expense.acquisition,revenue.acquisition}', '{6.67,-6.67}', NULL, '{"operands":{"amortisedBefore":"0","paid":"20","shareOfTime":"0.333333333333","stillExpected":"0"}}'),
	(131, 'open-12:1', 139, 'term', 11, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.308+00', 'acquisition', '{open-12}', 'open-11:7', '{revenue.acquisition,expense.acquisition}', '{6.67,-6.67}', NULL, NULL),
	(132, 'open-12:2', 139, 'term', 12, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.308+00', 'csm-release', '{open-12}', 'open-11:6', '{revenue.csm,lrc.csm}', '{117.37,-117.37}', NULL, NULL),
	(133, 'open-12:3', 139, 'term', 13, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.308+00', 'release', '{open-12}', 'open-11:5', '{revenue.expected-claims,lrc.pv}', '{200.00,-200.00}', NULL, NULL),
	(134, 'open-12:4', 139, 'term', 14, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.308+00', 'interest', '{open-12}', 'open-11:4', '{lrc.pv,finance.interest,lrc.csm,finance.interest}', '{27.23,-27.23,16.77,-16.77}', NULL, NULL),
	(138, 'open-13:1', 140, 'term', 18, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.36+00', 'claim', '{open-13}', 'open-1:1', '{lic.pv,expense.claims,cash,lic.pv}', '{17.00,-17.00,17.00,-17.00}', NULL, NULL),
	(139, 'open-18:1', 145, 'term', 19, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.531+00', 'acquisition-asset', '{open-7,open-18}', NULL, '{acquisition-asset,lrc.pv,lrc.pv,acquisition-asset}', '{30.00,-30.00,20.00,-20.00}', NULL, '{"operands":{"allocated":"20","paidEarly":"30"}}'),
	(140, 'open-18:2', 145, 'term', 20, 'open', 'EUR', NULL, '2020-12-15', NULL, '2026-12-20 00:38:52.531+00', 'acquisition-asset', '{open-6,open-18}', NULL, '{expense.acquisition-impairment,acquisition-asset}', '{10.00,-10.00}', NULL, '{"operands":{"asset":"30"}}'),
	(141, 'open-18:3', 145, 'term', 21, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.531+00', 'new-business', '{open-7,open-18}', NULL, '{lrc.pv,lrc.csm}', '{335.35,-335.35}', NULL, '{"curves":{"initial":["open-2"]},"operands":{"acquisition":"20","inflows":"900","marginAfter":"335.350394125904","marginBefore":"0","otherOutflows":"544.649605874096","pv":"-335.350394125904","riskAdjustment":"0"}}'),
	(142, 'open-18:4', 145, 'term', 22, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.531+00', 'interest', '{open-18}', NULL, '{finance.interest,lrc.pv,finance.interest,lrc.csm}', '{27.23,-27.23,16.77,-16.77}', NULL, '{"curves":{"lockedIn":["open-2"],"opening":["open-2"]},"operands":{"csmAccreted":"16.767519706295","csmBeforeAccretion":"335.350394125904","netOutflowsDue":"-680","pvAtEnd":"371.8820861678","pvAtStart":"-335.350394125904"}}'),
	(143, 'open-18:5', 145, 'term', 23, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.531+00', 'release', '{open-18}', NULL, '{lrc.pv,revenue.expected-claims}', '{200.00,-200.00}', NULL, '{"operands":{"expectedClaims":"200","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(144, 'open-18:6', 145, 'term', 24, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.531+00', 'rate-change', '{open-18}', NULL, '{finance.rate-change,lrc.pv}', '{5.34,-5.34}', NULL, '{"curves":{"current":["open-17"]},"operands":{"carried":"0","pv":"377.218934911243","pvBefore":"371.8820861678","riskAdjustment":"0","riskAdjustmentBefore":"0"}}'),
	(145, 'open-18:7', 145, 'term', 25, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.531+00', 'csm-release', '{open-18}', NULL, '{lrc.csm,revenue.csm}', '{117.37,-117.37}', NULL, '{"operands":{"csm":"352.117913832199","unitsProvided":"1","unitsToCome":"2"}}'),
	(146, 'open-18:8', 145, 'term', 26, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.531+00', 'acquisition', '{open-18}', NULL, '{expense.acquisition,revenue.acquisition}', '{6.67,-6.67}', NULL, '{"operands":{"amortisedBefore":"0","paid":"20","shareOfTime":"0.333333333333","stillExpected":"0"}}'),
	(147, 'open-18:9', 145, 'term', 27, 'open', 'EUR', NULL, '2021-11-30', NULL, '2026-12-20 00:38:52.531+00', 'claims', '{open-14,open-18}', NULL, '{expense.claims,lic.pv}', '{175.87,-175.87}', NULL, '{"curves":{"current":["open-2"]},"operands":{"changeInPv":"175.874905635642","changeInRiskAdjustment":"0","valueAfter":"175.874905635642","valueBefore":"0"}}'),
	(148, 'open-18:10', 145, 'term', 28, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.531+00', 'claims', '{open-18}', NULL, '{finance.interest,lic.pv,finance.rate-change,lic.pv}', '{0.72,-0.72,2.55,-2.55}', NULL, '{"curves":{"current":["open-17"],"opening":["open-2"]},"operands":{"booked":"175.87","onCurrentCurve":"179.144546520457","onOpeningCurve":"176.591441771639"}}'),
	(149, 'open-18:11', 145, 'term', 29, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.531+00', 'oci', '{open-18}', NULL, '{oci.finance,finance.oci-transfer}', '{7.89,-7.89}', NULL, '{"curves":{"current":["open-17"],"lockedIn":["open-2"]},"operands":{"accumulated":"7.889953492261","onClaims":"2.553104748818","onCoverage":"5.336848743443"}}'),
	(150, 'open-19:1', 146, 'fund', 2, 'open', 'EUR', NULL, '2021-01-01', NULL, '2026-12-20 00:38:52.586+00', 'new-business', '{open-9,open-19}', NULL, '{lrc.pv,lrc.csm}', '{355.35,-355.35}', NULL, '{"curves":{"initial":["open-2"]},"operands":{"acquisition":"0","inflows":"900","marginAfter":"355.350394125904","marginBefore":"0","otherOutflows":"544.649605874096","pv":"-355.350394125904","riskAdjustment":"0"}}'),
	(151, 'open-19:2', 146, 'fund', 3, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.586+00', 'interest', '{open-19}', NULL, '{finance.interest,lrc.pv}', '{27.23,-27.23}', NULL, '{"curves":{"opening":["open-2"]},"operands":{"netOutflowsDue":"-700","pvAtEnd":"371.8820861678","pvAtStart":"-355.350394125904"}}'),
	(152, 'open-19:3', 146, 'fund', 4, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.586+00', 'release', '{open-19}', NULL, '{lrc.pv,revenue.expected-claims}', '{200.00,-200.00}', NULL, '{"operands":{"expectedClaims":"200","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(153, 'open-19:4', 146, 'fund', 5, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.586+00', 'rate-change', '{open-19}', NULL, '{finance.rate-change,lrc.pv}', '{5.34,-5.34}', NULL, '{"curves":{"current":["open-17"]},"operands":{"carried":"0","pv":"377.218934911243","pvBefore":"371.8820861678","riskAdjustment":"0","riskAdjustmentBefore":"0"}}'),
	(154, 'open-19:5', 146, 'fund', 6, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.586+00', 'underlying-return', '{open-15,open-16,open-19}', NULL, '{finance.underlying,lrc.csm}', '{32.43,-32.43}', NULL, '{"operands":{"fairValueChange":"60","finance":"32.569329037147","marginAfter":"387.781065088757","marginBefore":"355.350394125904","riskMitigated":"5"}}'),
	(155, 'open-19:6', 146, 'fund', 7, 'open', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.586+00', 'csm-release', '{open-19}', NULL, '{lrc.csm,revenue.csm}', '{129.26,-129.26}', NULL, '{"operands":{"csm":"387.781065088757","unitsProvided":"1","unitsToCome":"2"}}'),
	(156, 'open-21:1', 148, 'term', 30, 'open', 'EUR', NULL, '2022-01-01', '2021-06-30', '2026-12-20 00:38:52.659+00', 'premium', '{open-21}', NULL, '{cash,lrc.pv}', '{12.34,-12.34}', NULL, NULL),
	(157, 'open-22:1', 149, 'term', 31, 'open', 'EUR', NULL, '2022-05-01', NULL, '2026-12-20 00:38:52.668+00', 'claim-payment', '{open-22}', NULL, '{lic.pv,cash}', '{40.00,-40.00}', NULL, NULL),
	(165, 'loaded-expired-balance:1', 159, 'expired', 1, 'loaded', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.831+00', 'opening-balance', '{loaded-expired-balance}', NULL, '{equity.transition,lrc.csm}', '{7.00,-7.00}', NULL, '{"curves":{"current":["open-17"],"lockedIn":["open-17"]},"operands":{"incurredClaims":"0","margin":"7","pv":"0","riskAdjustment":"0"}}'),
	(158, 'loaded-savings-balance:1', 153, 'savings', 1, 'loaded', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.704+00', 'opening-balance', '{loaded-savings-balance}', NULL, '{equity.transition,lrc.pv,lrc.loss-component-offset,lrc.loss-component,acquisition-asset,equity.transition,oci.finance,equity.transition}', '{377.22,-377.22,33.33,-33.33,20.00,-20.00,12.22,-12.22}', NULL, '{"curves":{"current":["open-17"],"lockedIn":["loaded-savings-balance"]},"operands":{"accumulated":"12.217837400152","incurredClaims":"0","margin":"-33.333","pv":"377.218934911243","riskAdjustment":"0"}}'),
	(159, 'loaded-savings-close:1', 154, 'savings', 2, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.731+00', 'interest', '{loaded-savings-close}', NULL, '{finance.interest,lrc.pv}', '{15.09,-15.09}', NULL, '{"curves":{"opening":["open-17"]},"operands":{"netOutflowsDue":"200","pvAtEnd":"192.307692307692","pvAtStart":"377.218934911243"}}'),
	(160, 'loaded-savings-close:2', 154, 'savings', 3, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.731+00', 'release', '{loaded-savings-close}', NULL, '{lrc.pv,revenue.expected-claims}', '{200.00,-200.00}', NULL, '{"operands":{"expectedClaims":"200","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(161, 'loaded-savings-close:3', 154, 'savings', 4, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.731+00', 'loss-allocation', '{loaded-savings-close}', NULL, '{lrc.loss-component-offset,lrc.loss-component,lrc.loss-component,lrc.loss-component-offset,revenue.loss-component,expense.loss-component}', '{1.34,-1.34,17.68,-17.68,17.68,-17.68}', NULL, '{"operands":{"base":"377.218934911243","interestOnBase":"15.088757396449","lossComponent":"33.333","ratio":"0.088365129412","releaseOfBase":"200"}}'),
	(162, 'loaded-savings-close:4', 154, 'savings', 5, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.731+00', 'rate-change', '{loaded-savings-close}', NULL, '{finance.rate-change,lrc.pv}', '{1.86,-1.86}', NULL, '{"curves":{"current":["open-24"]},"operands":{"carried":"0","pv":"194.174757281553","pvBefore":"192.307692307692","riskAdjustment":"0","riskAdjustmentBefore":"0"}}'),
	(163, 'loaded-savings-close:5', 154, 'savings', 6, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.731+00', 'oci', '{loaded-savings-close}', NULL, '{finance.oci-transfer,oci.finance}', '{1.37,-1.37}', NULL, '{"curves":{"current":["open-24"],"lockedIn":["loaded-savings-balance"]},"operands":{"accumulated":"10.851798716131","onClaims":"0","onCoverage":"10.851798716131"}}'),
	(164, 'loaded-renewals-balance:1', 156, 'renewals', 1, 'loaded', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.768+00', 'opening-balance', '{loaded-renewals-balance}', NULL, '{acquisition-asset,equity.transition}', '{50.00,-50.00}', NULL, '{"curves":{"current":["open-17"]},"operands":{"incurredClaims":"0"}}'),
	(166, 'loaded-expired-close:1', 160, 'expired', 2, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.85+00', 'interest', '{loaded-expired-close}', NULL, '{finance.interest,lrc.csm}', '{0.28,-0.28}', NULL, '{"curves":{"lockedIn":["open-17"],"opening":["open-17"]},"operands":{"csmAccreted":"0.28","csmBeforeAccretion":"7","netOutflowsDue":"0","pvAtEnd":"0","pvAtStart":"0"}}'),
	(167, 'loaded-expired-close:2', 160, 'expired', 3, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.85+00', 'csm-release', '{loaded-expired-close}', NULL, '{lrc.csm,revenue.csm}', '{7.28,-7.28}', NULL, '{"operands":{"csm":"7.28","unitsProvided":"0","unitsToCome":"0"}}'),
	(168, 'loaded-cover-balance:1', 162, 'cover', 1, 'loaded', 'EUR', NULL, '2021-12-31', NULL, '2026-12-20 00:38:52.873+00', 'opening-balance', '{loaded-cover-balance}', NULL, '{held.lrc.pv,equity.transition,held.lrc.csm,equity.transition,held.lrc.loss-recovery,held.lrc.loss-recovery-offset}', '{377.22,-377.22,10.00,-10.00,16.66,-16.66}', NULL, '{"curves":{"current":["open-17"],"lockedIn":["open-17"]},"operands":{"incurredClaims":"0","margin":"10","pv":"377.218934911243","riskAdjustment":"0"}}'),
	(169, 'loaded-cover-close:1', 163, 'cover', 2, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.897+00', 'interest', '{loaded-cover-close}', NULL, '{held.lrc.pv,held.finance.interest,held.lrc.csm,held.finance.interest}', '{15.09,-15.09,0.40,-0.40}', NULL, '{"curves":{"lockedIn":["open-17"],"opening":["open-17"]},"operands":{"csmAccreted":"0.4","csmBeforeAccretion":"10","netOutflowsDue":"200","pvAtEnd":"192.307692307692","pvAtStart":"377.218934911243"}}'),
	(170, 'loaded-cover-close:2', 163, 'cover', 3, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.897+00', 'release', '{loaded-cover-close}', NULL, '{held.revenue.expected-claims,held.lrc.pv}', '{200.00,-200.00}', NULL, '{"operands":{"expectedClaims":"200","expectedExpenses":"0","riskAdjustmentAtEnd":"0","riskAdjustmentAtStart":"0"}}'),
	(171, 'loaded-cover-close:3', 163, 'cover', 4, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.897+00', 'rate-change', '{loaded-cover-close}', NULL, '{held.lrc.pv,held.finance.rate-change}', '{1.86,-1.86}', NULL, '{"curves":{"current":["open-24"]},"operands":{"carried":"0","pv":"194.174757281553","pvBefore":"192.307692307692","riskAdjustment":"0","riskAdjustmentBefore":"0"}}'),
	(172, 'loaded-cover-close:4', 163, 'cover', 5, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.897+00', 'loss-recovery', '{loaded-savings-close,loaded-cover-close}', NULL, '{held.lrc.loss-recovery-offset,held.lrc.loss-recovery,held.expense.loss-component,held.revenue.loss-component,held.lrc.loss-recovery,held.lrc.loss-recovery-offset}', '{8.84,-8.84,8.84,-8.84,0.67,-0.67}', NULL, '{"operands":{"balance":"8.49","coveredShareOfLosses":"8.49","recovered":"0","released":"8.836512941176"}}'),
	(173, 'loaded-cover-close:5', 163, 'cover', 6, 'loaded', 'EUR', NULL, '2022-12-31', NULL, '2026-12-20 00:38:52.897+00', 'csm-release', '{loaded-cover-close}', NULL, '{held.revenue.csm,held.lrc.csm}', '{5.20,-5.20}', NULL, '{"operands":{"csm":"10.4","unitsProvided":"1","unitsToCome":"1"}}');
INSERT INTO public.events VALUES
	(1, 'term-life-curve-2021-01-01', 'curve:term-life-curve', 1, 'rate-update', '2021-01-01', NULL, NULL, '2026-12-20 00:38:49.651+00', 'admin', 'http', NULL, 0, 0, 0, 1, '{"curve":"term-life-curve","date":"2021-01-01","id":"term-life-curve-2021-01-01","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x3d40bee1936bec2697e045b00b88d91d51cb1673e370f1f4960cd604c44c802e'),
	(2, 'term-life-opened', 'group:term-life', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:49.689+00', 'admin', 'http', NULL, 0, 0, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"term-life-curve","date":"2021-01-01","entity":"term-life-insurer","group":"term-life","id":"term-life-opened","memo":"A portfolio is taken over, and half of it passed on a year later","model":"gmm","portfolio":"term-life","type":"group-opened"}', NULL, '\x792e1a07de4e16a1da9e3cc7a53961982ba06d95aec3ff62c90558f31102264f'),
	(3, 'term-life-acquired', 'group:term-life', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:49.72+00', 'admin', 'http', NULL, 0, 0, 0, 1, '{"date":"2021-01-01","flows":[{"amounts":["20000","20000","20000"],"date":"2021-12-31","every":"year","kind":"claim"},{"amounts":["1","1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units"}],"group":"term-life","id":"term-life-acquired","price":"90000","type":"new-business"}', NULL, '\x2bd91dba91641512fb675266cf0745289d45a05b0af819453f2cc86a93dec703'),
	(4, 'term-life-claim-2021-12-31', 'group:term-life', 3, 'claim', '2021-12-31', NULL, NULL, '2026-12-20 00:38:49.768+00', 'admin', 'http', NULL, 1, 1, 1, 1, '{"amount":"20000","date":"2021-12-31","group":"term-life","id":"term-life-claim-2021-12-31","type":"claim"}', NULL, '\x2ff2fb91e18329ebbd561eaf1ebf5eaeab263ea8d518dffd6b3e1a28abaa08e9'),
	(5, 'term-life-half-passed-on', 'group:term-life', 4, 'derecognition', '2021-12-31', NULL, NULL, '2026-12-20 00:38:49.789+00', 'admin', 'http', NULL, 0, 1, 1, 1, '{"cause":"transfer","date":"2021-12-31","group":"term-life","id":"term-life-half-passed-on","price":"26000","share":"0.5","type":"derecognition"}', NULL, '\xd8479a7daef87944a8bb74f12b79af62eaa6bfcc7ad614f57bb596e874956ea8'),
	(6, 'term-life-curve-2021-12-31', 'curve:term-life-curve', 2, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:49.805+00', 'admin', 'http', NULL, 0, 1, 0, 1, '{"curve":"term-life-curve","date":"2021-12-31","id":"term-life-curve-2021-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x3b4c727b346bd617882c0bffd31f03c4c309c27100f6ba9296da9a7b2ffa007f'),
	(7, 'term-life-close-2021-12-31', 'group:term-life', 5, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:49.865+00', 'admin', 'http', NULL, 6, 7, 7, 1, '{"date":"2021-12-31","group":"term-life","id":"term-life-close-2021-12-31","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["6000.00","6000.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["10000.00","10000.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-12000.00","lrc.pv":"-20000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"20000"},"curve":{"curve":"term-life-curve","id":"term-life-curve-2021-12-31"},"layers":[{"factor":"0.5","first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"term-life-acquired"}],"lockedIn":[{"count":1,"premiums":"90000","ref":{"curve":"term-life-curve","id":"term-life-curve-2021-01-01"}}],"margin":"12000","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x40a3025d62db46f19b4140a62fb38233857181ef84b5047c51bdc6550dd5a05b'),
	(8, 'term-life-claim-2022-12-31', 'group:term-life', 6, 'claim', '2022-12-31', NULL, NULL, '2026-12-20 00:38:49.882+00', 'admin', 'http', NULL, 1, 8, 8, 1, '{"amount":"10000","date":"2022-12-31","group":"term-life","id":"term-life-claim-2022-12-31","type":"claim"}', NULL, '\xa6637e3c1ddca52d68943a3af96c5f7aa848a29c00b577655e480b0a5bde1f20'),
	(9, 'term-life-curve-2022-12-31', 'curve:term-life-curve', 3, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:49.896+00', 'admin', 'http', NULL, 0, 8, 0, 1, '{"curve":"term-life-curve","date":"2022-12-31","id":"term-life-curve-2022-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\xa845e1161d7fda7b5642bebb82621818c61e63e825aee873da08e1ba4524e877'),
	(10, 'term-life-close-2022-12-31', 'group:term-life', 7, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:49.92+00', 'admin', 'http', NULL, 2, 10, 10, 1, '{"date":"2022-12-31","group":"term-life","id":"term-life-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":5},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["6000.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["10000.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-6000.00","lrc.pv":"-10000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"20000","2022-12-31":"10000"},"curve":{"curve":"term-life-curve","id":"term-life-curve-2022-12-31"},"layers":[{"factor":"0.5","first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"term-life-acquired"}],"lockedIn":[{"count":1,"premiums":"90000","ref":{"curve":"term-life-curve","id":"term-life-curve-2021-01-01"}}],"margin":"6000","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x012ab1e2a7277066a75a952151181b1c24e00edfff2eef5a3945e05367d11b3c'),
	(11, 'term-life-claim-2023-12-31', 'group:term-life', 8, 'claim', '2023-12-31', NULL, NULL, '2026-12-20 00:38:49.935+00', 'admin', 'http', NULL, 1, 11, 11, 1, '{"amount":"10000","date":"2023-12-31","group":"term-life","id":"term-life-claim-2023-12-31","type":"claim"}', NULL, '\x57ca38c45a0140d1cf3114228792e5aa9615ef26babbb121a6b30346475892ce'),
	(12, 'term-life-curve-2023-12-31', 'curve:term-life-curve', 4, 'rate-update', '2023-12-31', NULL, NULL, '2026-12-20 00:38:49.951+00', 'admin', 'http', NULL, 0, 11, 0, 1, '{"curve":"term-life-curve","date":"2023-12-31","id":"term-life-curve-2023-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x850ee3ea2826ccafb1860b541ea79247285c75663449b36c6ed6863ef113a4ad'),
	(13, 'term-life-close-2023-12-31', 'group:term-life', 9, 'period-close', '2023-12-31', NULL, NULL, '2026-12-20 00:38:49.971+00', 'admin', 'http', NULL, 2, 13, 13, 1, '{"date":"2023-12-31","group":"term-life","id":"term-life-close-2023-12-31","type":"period-close"}', '{"close":{"base":{"date":"2022-12-31","version":7},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"20000","2022-12-31":"10000","2023-12-31":"10000"},"curve":{"curve":"term-life-curve","id":"term-life-curve-2023-12-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"90000","ref":{"curve":"term-life-curve","id":"term-life-curve-2021-01-01"}}],"margin":"0","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x666ac29948695b6f70f27bc75b64504aaa08a384f219ebc6c3c2ee4df40b710c'),
	(14, 'travel-curve-2021-01-01', 'curve:travel-curve', 1, 'rate-update', '2021-01-01', NULL, NULL, '2026-12-20 00:38:49.983+00', 'admin', 'http', NULL, 0, 13, 0, 1, '{"curve":"travel-curve","date":"2021-01-01","id":"travel-curve-2021-01-01","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x865a5064e95f62834c358869e943d3d25333f34248e24ed6b27813668d529a6b'),
	(15, 'travel-opened', 'group:travel', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:49.994+00', 'admin', 'http', NULL, 0, 13, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"travel-curve","date":"2021-01-01","entity":"travel-insurer","group":"travel","id":"travel-opened","memo":"A storm just before the year end, booked by hand until its claims are known","model":"paa","portfolio":"travel","type":"group-opened"}', NULL, '\xf2c1fb54a2fd2dba2e37ff7890bd27afc98dcb3452bbcc8f31bd7dadefbd5a80'),
	(16, 'travel-sold', 'group:travel', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.009+00', 'admin', 'http', NULL, 0, 13, 0, 1, '{"date":"2021-01-01","flows":[{"amount":"50000","date":"2021-01-01","kind":"premium"},{"amount":"1","date":"2021-12-31","from":"2021-01-01","kind":"coverage-units"}],"group":"travel","id":"travel-sold","type":"new-business"}', NULL, '\x4d8cbd56bdb1d56ebe0ba8e71f0ce2874f611df1cd4a254bfb35346e40142f6d'),
	(17, 'travel-premium-2021-01-01', 'group:travel', 3, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.02+00', 'admin', 'http', NULL, 1, 14, 1, 1, '{"amount":"50000","date":"2021-01-01","group":"travel","id":"travel-premium-2021-01-01","type":"premium"}', NULL, '\x63f1fedba5f6293500224d70ac470180f36d8c59c82a464ad9677b7c847f5765'),
	(18, 'travel-claim-2021-08-10', 'group:travel', 4, 'claim', '2021-08-10', NULL, NULL, '2026-12-20 00:38:50.031+00', 'admin', 'http', NULL, 1, 15, 2, 1, '{"amount":"30000","date":"2021-08-10","group":"travel","id":"travel-claim-2021-08-10","type":"claim"}', NULL, '\x22d29e3adcde28717e97e767384c31f26d602cb900de3ac21a6c4bc8a1d339c9'),
	(19, 'travel-storm', 'group:travel', 5, 'adjustment', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.069+00', 'admin', 'http', '{"approver":"approver","id":"7e7875d8-3336-4e1b-a847-169f06b222ec","reason":"Storm of 29 December, not yet in the reserves"}', 1, 16, 3, 1, '{"date":"2021-12-31","group":"travel","id":"travel-storm","lines":[{"account":"expense.claims","amount":"8000"},{"account":"lic.pv","amount":"-8000"}],"reason":"Storm of 29 December, not yet in the reserves","selfReversing":true,"type":"adjustment"}', NULL, '\xc69268c895827fba42ee3ba5a6ac478a6ed2a164dd0aa5f37c4be220fd9072ea'),
	(20, 'travel-curve-2021-12-31', 'curve:travel-curve', 2, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.091+00', 'admin', 'http', NULL, 0, 16, 0, 1, '{"curve":"travel-curve","date":"2021-12-31","id":"travel-curve-2021-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x831294001761a40f8f791261e9877567e3712a9d58b8b6e720aaf313e2998c06'),
	(21, 'travel-close-2021-12-31', 'group:travel', 6, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.11+00', 'admin', 'http', NULL, 2, 18, 5, 1, '{"date":"2021-12-31","group":"travel","id":"travel-close-2021-12-31","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{"lic.pv":"-8000.00"},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"30000"},"curve":{"curve":"travel-curve","id":"travel-curve-2021-12-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"50000","ref":{"curve":"travel-curve","id":"travel-curve-2021-01-01"}}],"margin":"0","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x1804aa29fca9b9063fd504557ccc3a60d14b27c8946d773f9fd646ee99fe4c45'),
	(22, 'travel-claim-2022-01-25', 'group:travel', 7, 'claim', '2022-01-25', NULL, NULL, '2026-12-20 00:38:50.149+00', 'admin', 'http', NULL, 1, 19, 6, 1, '{"amount":"7400","date":"2022-01-25","group":"travel","id":"travel-claim-2022-01-25","type":"claim"}', NULL, '\x793dcdd690d567a39c4a53c0fc99ed17edc98b1cb98349cb335ce6983652cd16'),
	(23, 'travel-curve-2022-01-31', 'curve:travel-curve', 3, 'rate-update', '2022-01-31', NULL, NULL, '2026-12-20 00:38:50.185+00', 'admin', 'http', NULL, 0, 19, 0, 1, '{"curve":"travel-curve","date":"2022-01-31","id":"travel-curve-2022-01-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x99c114bc70cbb8d8cffc70a4a28f55f92d3f4bdb554d7ed94a85d77bcf0d9ef9'),
	(24, 'travel-close-2022-01-31', 'group:travel', 8, 'period-close', '2022-01-31', NULL, NULL, '2026-12-20 00:38:50.202+00', 'admin', 'http', NULL, 0, 19, 6, 1, '{"date":"2022-01-31","group":"travel","id":"travel-close-2022-01-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":6},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"30000","2022-12-31":"7400"},"curve":{"curve":"travel-curve","id":"travel-curve-2022-01-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"50000","ref":{"curve":"travel-curve","id":"travel-curve-2021-01-01"}}],"margin":"0","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\xe438c6509a2b6b7cca4b761502203ee7351b141e1394302c6ac5bae0bac59356'),
	(25, 'marine-entity', 'entity:marine-insurer', 1, 'entity-configured', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.215+00', 'admin', 'http', NULL, 0, 19, 0, 1, '{"currency":"EUR","date":"2021-01-01","entity":"marine-insurer","id":"marine-entity","type":"entity-configured"}', NULL, '\x8a7d6adeb066678f535e484027623b32d873d61468b6170c7b559c5d0efa8274'),
	(26, 'marine-rate-2021-01-01', 'fx:EUR/USD', 1, 'fx-rate', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.229+00', 'admin', 'http', NULL, 0, 19, 0, 1, '{"base":"USD","date":"2021-01-01","id":"marine-rate-2021-01-01","quote":"EUR","rate":"0.8","type":"fx-rate"}', NULL, '\x0814898d1d2c1b336a7d117f0a8b9d4a2b4d319c71a7c733d2e9a7c600991eeb'),
	(27, 'marine-curve-2021-01-01', 'curve:marine-curve', 1, 'rate-update', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.243+00', 'admin', 'http', NULL, 0, 19, 0, 1, '{"curve":"marine-curve","date":"2021-01-01","id":"marine-curve-2021-01-01","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x8b8f5b736ae74171b4f2ced45e471eee8fa43d0a31da635f3143e04a2197f77e'),
	(28, 'marine-opened', 'group:marine', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.25+00', 'admin', 'http', NULL, 0, 19, 0, 1, '{"cohort":"2021","currency":"USD","curve":"marine-curve","date":"2021-01-01","entity":"marine-insurer","group":"marine","id":"marine-opened","memo":"Dollar contracts of an insurer that reports in euros","model":"gmm","portfolio":"marine","type":"group-opened"}', NULL, '\x28d72e704db2eb0db923832fb8005f62f40cb833f7ec9a95f231d8414c349676'),
	(29, 'marine-sold', 'group:marine', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.258+00', 'admin', 'http', NULL, 0, 19, 0, 1, '{"date":"2021-01-01","flows":[{"amount":"100000","date":"2021-01-01","kind":"premium"},{"amounts":["40000","40000"],"date":"2021-12-31","every":"year","kind":"claim"},{"amounts":["1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units"}],"group":"marine","id":"marine-sold","type":"new-business"}', NULL, '\x4a488b51dfc04ef540e8c8ed61f64babc06404da078613649ed522accb11b09d'),
	(30, 'marine-premium-2021-01-01', 'group:marine', 3, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.266+00', 'admin', 'http', NULL, 1, 20, 1, 1, '{"amount":"100000","date":"2021-01-01","group":"marine","id":"marine-premium-2021-01-01","type":"premium"}', NULL, '\x5c953017d3440a1a9e779e46ab36607c7a47a78c8ba15d5c1f4dad6654739718'),
	(31, 'marine-rate-2021-12-31', 'fx:EUR/USD', 2, 'fx-rate', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.276+00', 'admin', 'http', NULL, 0, 20, 0, 1, '{"base":"USD","date":"2021-12-31","id":"marine-rate-2021-12-31","quote":"EUR","rate":"0.9","type":"fx-rate"}', NULL, '\x5f1d8006d33f9cb1ff44271bb1036e2a4c3bdd5119883a2fe8d2c10fdf4f08e6'),
	(32, 'marine-claim-2021-12-31', 'group:marine', 4, 'claim', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.284+00', 'admin', 'http', NULL, 1, 21, 2, 1, '{"amount":"40000","date":"2021-12-31","group":"marine","id":"marine-claim-2021-12-31","type":"claim"}', NULL, '\xd8d7f38782ab9c106b72e11417f641bdd700e5375c2a90bf87f3d5cae21a3e16'),
	(33, 'marine-curve-2021-12-31', 'curve:marine-curve', 2, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.296+00', 'admin', 'http', NULL, 0, 21, 0, 1, '{"curve":"marine-curve","date":"2021-12-31","id":"marine-curve-2021-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x4163e4332c186cea32d4aba7cc87512ae1343b1f97d6ed85d207fb0e2358acd3'),
	(34, 'marine-close-2021-12-31', 'group:marine', 5, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.311+00', 'admin', 'http', NULL, 4, 25, 6, 1, '{"date":"2021-12-31","group":"marine","id":"marine-close-2021-12-31","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["10000.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["40000.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-10000.00","lrc.pv":"-40000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"40000"},"curve":{"curve":"marine-curve","id":"marine-curve-2021-12-31"},"functional":{"lrc.csm":"-9000.00","lrc.pv":"-36000.00"},"layers":[{"first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"marine-sold"}],"lockedIn":[{"count":1,"premiums":"100000","ref":{"curve":"marine-curve","id":"marine-curve-2021-01-01"}}],"margin":"10000","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x6df19fb4572afdf48ceff55eb2d2304c0106910c0f07357419d37f458a54152a'),
	(35, 'marine-rate-2022-12-31', 'fx:EUR/USD', 3, 'fx-rate', '2022-12-31', NULL, NULL, '2026-12-20 00:38:50.329+00', 'admin', 'http', NULL, 0, 25, 0, 1, '{"base":"USD","date":"2022-12-31","id":"marine-rate-2022-12-31","quote":"EUR","rate":"0.85","type":"fx-rate"}', NULL, '\x48957849eb6cf3f6d9ec49d16d71bf48c3dd8aa4afa0644b2264d73372d28e68'),
	(36, 'marine-claim-2022-12-31', 'group:marine', 6, 'claim', '2022-12-31', NULL, NULL, '2026-12-20 00:38:50.34+00', 'admin', 'http', NULL, 1, 26, 7, 1, '{"amount":"40000","date":"2022-12-31","group":"marine","id":"marine-claim-2022-12-31","type":"claim"}', NULL, '\x1eb7aab4a14b73476d188d14674452b5d156dd173884bcd918374a67340cdefd'),
	(37, 'marine-curve-2022-12-31', 'curve:marine-curve', 3, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:50.35+00', 'admin', 'http', NULL, 0, 26, 0, 1, '{"curve":"marine-curve","date":"2022-12-31","id":"marine-curve-2022-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x39533daf193fb67f7084f83908783d62c0f06a84c9fb3008208fcbe1b8113f31'),
	(38, 'marine-close-2022-12-31', 'group:marine', 7, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:50.364+00', 'admin', 'http', NULL, 3, 29, 10, 1, '{"date":"2022-12-31","group":"marine","id":"marine-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":5},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"40000","2022-12-31":"40000"},"curve":{"curve":"marine-curve","id":"marine-curve-2022-12-31"},"functional":{},"layers":[],"lockedIn":[{"count":1,"premiums":"100000","ref":{"curve":"marine-curve","id":"marine-curve-2021-01-01"}}],"margin":"0","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x248b6e2dfcd70aaf358a1b789804b56d682e6e7e4cb1ca0629a15a73444c2a4e'),
	(39, 'with-profits-curve-2021-01-01', 'curve:with-profits-curve', 1, 'rate-update', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.385+00', 'admin', 'http', NULL, 0, 29, 0, 1, '{"curve":"with-profits-curve","date":"2021-01-01","id":"with-profits-curve-2021-01-01","spot":[{"rate":"0.1","term":"1"}],"type":"rate-update"}', NULL, '\x50a19028548589e055b6f394777a9d130ffe7ffc459f2029154682017eb9efef'),
	(40, 'with-profits-opened', 'group:with-profits', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.401+00', 'admin', 'http', NULL, 0, 29, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"with-profits-curve","date":"2021-01-01","entity":"with-profits-insurer","group":"with-profits","id":"with-profits-opened","memo":"Rates fall after a year, and so does the bonus","model":"gmm","policy":{"oci":true,"ociMethod":"effective-yield"},"portfolio":"with-profits","type":"group-opened"}', NULL, '\xa7f3f816c7087391969601762ac17bf5d6c4dcbd474f1aad6dfc85917da85034'),
	(41, 'with-profits-sold', 'group:with-profits', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.418+00', 'admin', 'http', NULL, 0, 29, 0, 1, '{"date":"2021-01-01","flows":[{"amount":"106000","date":"2021-01-01","kind":"premium"},{"amount":"133100","date":"2023-12-31","kind":"investment-component"},{"amounts":["1","1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units"}],"group":"with-profits","id":"with-profits-sold","type":"new-business"}', NULL, '\x4540f3c3539d090645ea9e9fdb35b7ba6f029db029ed873a043d7869526a9fbc'),
	(42, 'with-profits-premium-2021-01-01', 'group:with-profits', 3, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:50.431+00', 'admin', 'http', NULL, 1, 30, 1, 1, '{"amount":"106000","date":"2021-01-01","group":"with-profits","id":"with-profits-premium-2021-01-01","type":"premium"}', NULL, '\x804be5ef7d38897abb3d52721e19ee0fe07d7db7caef6690a4697fecc018471b'),
	(43, 'with-profits-bonus-cut', 'group:with-profits', 4, 'assumption-change', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.444+00', 'admin', 'http', NULL, 0, 30, 1, 1, '{"basis":"financial","date":"2021-12-31","flows":[{"amount":"125939","date":"2023-12-31","kind":"investment-component"}],"group":"with-profits","id":"with-profits-bonus-cut","type":"assumption-change"}', NULL, '\xac5c1fcb2023e033743605e6614ff4019bd83d697b4c5a492567d01e8557bf30'),
	(44, 'with-profits-curve-2021-12-31', 'curve:with-profits-curve', 2, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.452+00', 'admin', 'http', NULL, 0, 30, 0, 1, '{"curve":"with-profits-curve","date":"2021-12-31","id":"with-profits-curve-2021-12-31","spot":[{"rate":"0.05","term":"1"}],"type":"rate-update"}', NULL, '\x4c302ca7e558e5308824ba3372cd1db8dfe4a417c9ed0e60c784cb4ffed52e72'),
	(45, 'with-profits-close-2021-12-31', 'group:with-profits', 5, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.475+00', 'admin', 'http', NULL, 5, 35, 6, 1, '{"date":"2021-12-31","group":"with-profits","id":"with-profits-close-2021-12-31","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["2200.00","2200.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","125939.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"allocation":{"base":[],"spread":"0.0676586484738148059672"},"balances":{"lrc.csm":"-4400.00","lrc.pv":"-114230.39","oci.finance":"4230.39"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"with-profits-curve","id":"with-profits-curve-2021-12-31"},"layers":[{"first":"2021-01-01","kinds":["coverage-units"],"last":"2021-01-01","source":"with-profits-sold"},{"first":"2021-01-01","kinds":["investment-component"],"last":"2021-01-01","source":"with-profits-bonus-cut"}],"lockedIn":[{"count":1,"premiums":"106000","ref":{"curve":"with-profits-curve","id":"with-profits-curve-2021-01-01"}}],"margin":"4400","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x771b08b3b867cad72919da5a4c7782d71e1b5c503824acc2b524bcc94489761d'),
	(132, 'open-6', 'group:term', 3, 'acquisition-impairment', '2020-12-15', NULL, NULL, '2026-12-20 00:38:52.219+00', 'admin', 'http', NULL, 0, 120, 1, 1, '{"amount":"10","date":"2020-12-15","group":"term","id":"open-6","type":"acquisition-impairment"}', NULL, '\xd1bc3eac3364027f31a11912314b024f708c3f6113cef464e84009f99857ca54'),
	(46, 'with-profits-curve-2022-12-31', 'curve:with-profits-curve', 3, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:50.49+00', 'admin', 'http', NULL, 0, 35, 0, 1, '{"curve":"with-profits-curve","date":"2022-12-31","id":"with-profits-curve-2022-12-31","spot":[{"rate":"0.05","term":"1"}],"type":"rate-update"}', NULL, '\x4000874c482123a2318ea0b873fa2e4a65cac8ea490985d075727e61941077ed'),
	(47, 'with-profits-close-2022-12-31', 'group:with-profits', 6, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:50.526+00', 'admin', 'http', NULL, 3, 38, 9, 1, '{"date":"2022-12-31","group":"with-profits","id":"with-profits-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":5},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["2420.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["125939.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"allocation":{"base":[],"spread":"0.0676586484738148013786"},"balances":{"lrc.csm":"-2420.00","lrc.pv":"-119941.90","oci.finance":"2241.90"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"with-profits-curve","id":"with-profits-curve-2022-12-31"},"layers":[{"first":"2021-01-01","kinds":["coverage-units"],"last":"2021-01-01","source":"with-profits-sold"},{"first":"2021-01-01","kinds":["investment-component"],"last":"2021-01-01","source":"with-profits-bonus-cut"}],"lockedIn":[{"count":1,"premiums":"106000","ref":{"curve":"with-profits-curve","id":"with-profits-curve-2021-01-01"}}],"margin":"2420","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\xa8979e6a939932ea91c8cd9f51a42be3da525d4b4554d0634a0ed30f68821b1a'),
	(48, 'with-profits-claim-2023-12-31', 'group:with-profits', 7, 'claim', '2023-12-31', NULL, NULL, '2026-12-20 00:38:50.535+00', 'admin', 'http', NULL, 1, 39, 10, 1, '{"amount":"125939","date":"2023-12-31","group":"with-profits","id":"with-profits-claim-2023-12-31","investmentComponent":"125939","type":"claim"}', NULL, '\x2ded54302180763bc3638aea0af8a87358a36c01024aeae0cdb527142efebd88'),
	(49, 'with-profits-curve-2023-12-31', 'curve:with-profits-curve', 4, 'rate-update', '2023-12-31', NULL, NULL, '2026-12-20 00:38:50.545+00', 'admin', 'http', NULL, 0, 39, 0, 1, '{"curve":"with-profits-curve","date":"2023-12-31","id":"with-profits-curve-2023-12-31","spot":[{"rate":"0.05","term":"1"}],"type":"rate-update"}', NULL, '\x30d1cbf6d806cbec69b595f2e2fd35c6a9debb2f640724dcd659e59c9fb7e073'),
	(50, 'with-profits-close-2023-12-31', 'group:with-profits', 8, 'period-close', '2023-12-31', NULL, NULL, '2026-12-20 00:38:50.567+00', 'admin', 'http', NULL, 3, 42, 13, 1, '{"date":"2023-12-31","group":"with-profits","id":"with-profits-close-2023-12-31","type":"period-close"}', '{"close":{"base":{"date":"2022-12-31","version":6},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2023-12-31":"0"},"curve":{"curve":"with-profits-curve","id":"with-profits-curve-2023-12-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"106000","ref":{"curve":"with-profits-curve","id":"with-profits-curve-2021-01-01"}}],"margin":"0","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x8f22d38448f7178b733f74c7639864c9356296b86fcf487ac2a61ddf23c06cec'),
	(51, 'household-curve-2021-12-31', 'curve:household-curve', 1, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.591+00', 'admin', 'http', NULL, 0, 42, 0, 1, '{"curve":"household-curve","date":"2021-12-31","id":"household-curve-2021-12-31","spot":[{"rate":"0.02","term":"1"}],"type":"rate-update"}', NULL, '\x5e531a484d9ed59d140cf6518aed9f9ebb8923c843262c43fd40bf4d5b90d7ca'),
	(52, 'household-opened', 'group:household', 1, 'group-opened', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.598+00', 'admin', 'http', NULL, 0, 42, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"household-curve","date":"2021-12-31","entity":"household-insurer","group":"household","id":"household-opened","memo":"A running book, taken over from another ledger at the year end","model":"paa","policy":{"discountClaims":false},"portfolio":"household","type":"group-opened"}', NULL, '\x189819c48d38c0ce83ea1411f4c58d9027237616334f64dd8271b7c7169f395e'),
	(53, 'household-brought-in', 'group:household', 2, 'opening-balance', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.633+00', 'admin', 'http', NULL, 1, 43, 1, 1, '{"acquisitionToDate":{"amortised":"7500","paid":"18000"},"claimsPaid":[{"amount":"31000","incurred":"2021-12-31"}],"date":"2021-12-31","flows":[],"group":"household","id":"household-brought-in","pools":[{"flows":[{"amount":"6","date":"2022-06-30","from":"2022-01-01","kind":"coverage-units"}],"pool":"july","toEarn":"60000"},{"flows":[{"amount":"9","date":"2022-09-30","from":"2022-01-01","kind":"coverage-units"}],"pool":"october","toEarn":"45000"}],"recognised":{"first":"2021-07-01","last":"2021-10-01"},"reserves":[{"incurred":"2021-12-31","payments":[{"amount":"20000","date":"2022-06-30"}],"reserve":"2021"}],"type":"opening-balance","unearned":"94500"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{"2021-12-31":"20000.00"},"csmRunOff":[],"maturity":{"incurredClaims":["20000.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"7500","impaired":"0","paid":"18000"},"adjustments":{},"balances":{"lic.pv":"-20000.00","lrc.unearned":"-94500.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"31000"},"curve":{"curve":"household-curve","id":"household-curve-2021-12-31"},"layers":[{"first":"2021-07-01","kinds":["coverage-units"],"last":"2021-10-01","source":"household-brought-in"}],"lockedIn":[{"count":1,"premiums":"0","ref":{"curve":"household-curve","id":"household-curve-2021-12-31"}}],"margin":"0","pools":[{"index":0,"recognised":"2021-07-01","source":"household-brought-in","toEarn":"60000"},{"index":1,"recognised":"2021-07-01","source":"household-brought-in","toEarn":"45000"}],"recognisedOn":"2021-07-01","recoveries":[],"reserves":[{"incurred":"2021-12-31","paid":"0","recovered":"0","reserve":"2021","since":"2021-12-31","source":"household-brought-in"}]},"settled":[],"transition":"full-retrospective"},"warnings":[]}', '\xd0ee2910b448ae2bbeb16887d23da3500f43bee4af5925cb6c0a50b12cd1245d'),
	(54, 'household-payment', 'group:household', 3, 'claim-payment', '2022-06-30', NULL, NULL, '2026-12-20 00:38:50.644+00', 'admin', 'http', NULL, 1, 44, 2, 1, '{"amount":"20000","date":"2022-06-30","group":"household","id":"household-payment","reserve":"2021","type":"claim-payment"}', NULL, '\xf9f3e6bd285988b1ad37c3e6dd532817b0f67825e60ca9ce65481b234d866e03'),
	(55, 'household-curve-2022-06-30', 'curve:household-curve', 2, 'rate-update', '2022-06-30', NULL, NULL, '2026-12-20 00:38:50.651+00', 'admin', 'http', NULL, 0, 44, 0, 1, '{"curve":"household-curve","date":"2022-06-30","id":"household-curve-2022-06-30","spot":[{"rate":"0.02","term":"1"}],"type":"rate-update"}', NULL, '\x1ee62370b93ca988e91da26082a2eeb0c29377887f59c60f40803b92ffeaf2d8'),
	(70, 'motor-claim-payment-2022-12-31', 'group:motor', 9, 'claim-payment', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.005+00', 'admin', 'http', NULL, 1, 57, 8, 1, '{"amount":"24000","date":"2022-12-31","group":"motor","id":"motor-claim-payment-2022-12-31","reserve":"accidents-2021","type":"claim-payment"}', NULL, '\xbdd1e5981a27f349bf95c1315a2d6464ff8c44a967d650d9148f97a72a8ed3ea'),
	(71, 'motor-reserve-settled', 'group:motor', 10, 'claim-reserve', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.017+00', 'admin', 'http', NULL, 0, 57, 8, 1, '{"date":"2022-12-31","group":"motor","id":"motor-reserve-settled","payments":[],"reserve":"accidents-2021","type":"claim-reserve"}', NULL, '\x024513148dd09381ffb7fe59f4b320feadc60aadf297306baf6c70e4556fa1de'),
	(72, 'motor-curve-2022-12-31', 'curve:motor-curve', 3, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.026+00', 'admin', 'http', NULL, 0, 57, 0, 1, '{"curve":"motor-curve","date":"2022-12-31","id":"motor-curve-2022-12-31","spot":[{"rate":"0.02","term":"1"}],"type":"rate-update"}', NULL, '\x55182753346c70d8ad60dc22ddcd506c960303785c7ede0736d74141b3e4df8e'),
	(56, 'household-close-2022-06-30', 'group:household', 4, 'period-close', '2022-06-30', NULL, NULL, '2026-12-20 00:38:50.666+00', 'admin', 'http', NULL, 2, 46, 4, 1, '{"date":"2022-06-30","group":"household","id":"household-close-2022-06-30","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":2},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"14500","impaired":"0","paid":"18000"},"adjustments":{},"balances":{"lrc.unearned":"-11500.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"51000"},"curve":{"curve":"household-curve","id":"household-curve-2022-06-30"},"layers":[{"first":"2021-07-01","kinds":["coverage-units"],"last":"2021-10-01","source":"household-brought-in"}],"lockedIn":[{"count":1,"premiums":"0","ref":{"curve":"household-curve","id":"household-curve-2021-12-31"}}],"margin":"0","pools":[{"index":1,"recognised":"2021-07-01","source":"household-brought-in","toEarn":"15000"}],"recognisedOn":"2021-07-01","recoveries":[],"reserves":[]},"settled":[{"incurred":"2021-12-31","paid":"20000","recovered":"0","reserve":"2021","since":"2021-12-31","source":"household-brought-in"}]},"warnings":[]}', '\xff307bf7dc4a160100edfc3deb94ca8029b69b0ae89a981fba61db064dc1079e'),
	(57, 'household-claims', 'group:household', 5, 'claim', '2022-09-30', NULL, NULL, '2026-12-20 00:38:50.68+00', 'admin', 'http', NULL, 1, 47, 5, 1, '{"amount":"70000","date":"2022-09-30","group":"household","id":"household-claims","type":"claim"}', NULL, '\xf8e3a42e8412108fb6ef79ff0287f633f165e4676cb68c47b2611c2b14870a12'),
	(58, 'household-curve-2022-12-31', 'curve:household-curve', 3, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:50.688+00', 'admin', 'http', NULL, 0, 47, 0, 1, '{"curve":"household-curve","date":"2022-12-31","id":"household-curve-2022-12-31","spot":[{"rate":"0.02","term":"1"}],"type":"rate-update"}', NULL, '\x381aff02ebf0c0de17987c833fc07ac8fb467fbfc6f60a3781dfc818146dc412'),
	(59, 'household-close-2022-12-31', 'group:household', 6, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:50.722+00', 'admin', 'http', NULL, 2, 49, 7, 1, '{"date":"2022-12-31","group":"household","id":"household-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2022-06-30","version":4},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"18000","impaired":"0","paid":"18000"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"51000","2022-12-31":"70000"},"curve":{"curve":"household-curve","id":"household-curve-2022-12-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"0","ref":{"curve":"household-curve","id":"household-curve-2021-12-31"}}],"margin":"0","pools":[],"recognisedOn":"2021-07-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x0302308f9502fb0242811674b77b604889490b50a93e8c26657790004d83cfd8'),
	(60, 'motor-curve-2021-07-01', 'curve:motor-curve', 1, 'rate-update', '2021-07-01', NULL, NULL, '2026-12-20 00:38:50.746+00', 'admin', 'http', NULL, 0, 49, 0, 1, '{"curve":"motor-curve","date":"2021-07-01","id":"motor-curve-2021-07-01","spot":[{"rate":"0.02","term":"1"}],"type":"rate-update"}', NULL, '\xc22d858ab6bd0c1a2c040193c6c34ce475dbaaa57298d605eb6b7e057cf057ec'),
	(61, 'motor-opened', 'group:motor', 1, 'group-opened', '2021-07-01', NULL, NULL, '2026-12-20 00:38:50.767+00', 'admin', 'http', NULL, 0, 49, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"motor-curve","date":"2021-07-01","entity":"motor-insurer","group":"motor","id":"motor-opened","memo":"A year of motor cover from July","model":"paa","portfolio":"motor","type":"group-opened"}', NULL, '\xeeb9df0177f34acc8deb4bead84568a34b2fe43675051f46c145d45c2ac8d00e'),
	(62, 'motor-sold', 'group:motor', 2, 'new-business', '2021-07-01', NULL, NULL, '2026-12-20 00:38:50.806+00', 'admin', 'http', NULL, 0, 49, 0, 1, '{"date":"2021-07-01","flows":[{"amount":"120000","date":"2021-07-01","kind":"premium"},{"amount":"12000","date":"2021-07-01","kind":"acquisition"},{"amount":"1","date":"2022-06-30","from":"2021-07-01","kind":"coverage-units"}],"group":"motor","id":"motor-sold","type":"new-business"}', NULL, '\xef9badf559157a19381ad94210197f8ba9a5e19f49df08e5119fec9929e8792a'),
	(63, 'motor-premium-2021-07-01', 'group:motor', 3, 'premium', '2021-07-01', NULL, NULL, '2026-12-20 00:38:50.833+00', 'admin', 'http', NULL, 1, 50, 1, 1, '{"amount":"120000","date":"2021-07-01","group":"motor","id":"motor-premium-2021-07-01","type":"premium"}', NULL, '\x8f17b1debf722f40fea674a2e07da965c2e761f29e2cd6decd20cb37cdff7145'),
	(64, 'motor-acquisition-2021-07-01', 'group:motor', 4, 'acquisition', '2021-07-01', NULL, NULL, '2026-12-20 00:38:50.857+00', 'admin', 'http', NULL, 1, 51, 2, 1, '{"amount":"12000","date":"2021-07-01","group":"motor","id":"motor-acquisition-2021-07-01","type":"acquisition"}', NULL, '\xf2618d14752ee9291b0032b99526672a01983ceb604e6b08bb0032f04264d453'),
	(65, 'motor-claim-2021-10-15', 'group:motor', 5, 'claim', '2021-10-15', NULL, NULL, '2026-12-20 00:38:50.897+00', 'admin', 'http', NULL, 1, 52, 3, 1, '{"amount":"18000","date":"2021-10-15","group":"motor","id":"motor-claim-2021-10-15","type":"claim"}', NULL, '\x5e191d9a078c1ac0f668005543e4f76bf827e609552b0f320d31a483cc128d7e'),
	(66, 'motor-reserve', 'group:motor', 6, 'claim-reserve', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.944+00', 'admin', 'http', NULL, 0, 52, 3, 1, '{"date":"2021-12-31","group":"motor","id":"motor-reserve","payments":[{"amount":"25500","date":"2022-12-31"}],"reserve":"accidents-2021","riskAdjustment":"1500","type":"claim-reserve"}', NULL, '\xe666840303f4314a9c9906d6410f3ba776a754d37912c89539db68353830f833'),
	(67, 'motor-curve-2021-12-31', 'curve:motor-curve', 2, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.953+00', 'admin', 'http', NULL, 0, 52, 0, 1, '{"curve":"motor-curve","date":"2021-12-31","id":"motor-curve-2021-12-31","spot":[{"rate":"0.02","term":"1"}],"type":"rate-update"}', NULL, '\xb8e64793e385f732373b3999b75f3fc989f624d046219797dccc92947b621182'),
	(68, 'motor-close-2021-12-31', 'group:motor', 7, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:50.979+00', 'admin', 'http', NULL, 3, 55, 6, 1, '{"date":"2021-12-31","group":"motor","id":"motor-close-2021-12-31","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{"2021-12-31":"25500.00"},"csmRunOff":[],"maturity":{"incurredClaims":["25500.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"6000","impaired":"0","paid":"12000"},"adjustments":{},"balances":{"lic.pv":"-25000.00","lic.ra":"-1500.00","lrc.unearned":"-54000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"18000"},"curve":{"curve":"motor-curve","id":"motor-curve-2021-12-31"},"layers":[{"first":"2021-07-01","kinds":["coverage-units"],"last":"2021-07-01","source":"motor-sold"}],"lockedIn":[{"count":1,"premiums":"120000","ref":{"curve":"motor-curve","id":"motor-curve-2021-07-01"}}],"margin":"0","pools":[{"recognised":"2021-07-01","source":"motor-sold","toEarn":"60000"}],"recognisedOn":"2021-07-01","recoveries":[],"reserves":[{"incurred":"2021-12-31","paid":"0","recovered":"0","reserve":"accidents-2021","since":"2021-12-31","source":"motor-reserve"}]},"settled":[]},"warnings":[]}', '\x9f435860d16521aeddb7b56e65332357ade477062239c510e52b82518dac3dab'),
	(69, 'motor-claim-2022-04-20', 'group:motor', 8, 'claim', '2022-04-20', NULL, NULL, '2026-12-20 00:38:50.996+00', 'admin', 'http', NULL, 1, 56, 7, 1, '{"amount":"41000","date":"2022-04-20","group":"motor","id":"motor-claim-2022-04-20","type":"claim"}', NULL, '\x5686a4fe7719f0f194b01d6ab0fa74719a64c39e353499d4f723bbea44339af0'),
	(86, 'property-claim-2022-12-31', 'group:property', 6, 'claim', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.209+00', 'admin', 'http', NULL, 1, 75, 6, 1, '{"amount":"50000","date":"2022-12-31","group":"property","id":"property-claim-2022-12-31","type":"claim"}', NULL, '\xf39fe10aaf9836e6271f2d6611df83fea93192a5fa9cf3e220230d26892d92b1'),
	(73, 'motor-close-2022-12-31', 'group:motor', 11, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.043+00', 'admin', 'http', NULL, 5, 62, 13, 1, '{"date":"2022-12-31","group":"motor","id":"motor-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":7},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"12000","impaired":"0","paid":"12000"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"42000","2022-12-31":"41000"},"curve":{"curve":"motor-curve","id":"motor-curve-2022-12-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"120000","ref":{"curve":"motor-curve","id":"motor-curve-2021-07-01"}}],"margin":"0","pools":[],"recognisedOn":"2021-07-01","recoveries":[],"reserves":[]},"settled":[{"incurred":"2021-12-31","paid":"0","recovered":"0","reserve":"accidents-2021","since":"2022-12-31","source":"motor-reserve-settled"}]},"warnings":[]}', '\x260e636e3b05ea0dbe8086a76ccfd81cf831ad5370e29d94783458cbd94792c3'),
	(74, 'property-curve-2021-01-01', 'curve:property-curve', 1, 'rate-update', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.061+00', 'admin', 'http', NULL, 0, 62, 0, 1, '{"curve":"property-curve","date":"2021-01-01","id":"property-curve-2021-01-01","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\xf34986bb1db2577b2eceb919e9cccfa88a3d113746fd34124b95486bf8a14b6a'),
	(75, 'property-opened', 'group:property', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.072+00', 'admin', 'http', NULL, 0, 62, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"property-curve","date":"2021-01-01","entity":"property-insurer","group":"property","id":"property-opened","memo":"An onerous group","model":"gmm","portfolio":"property","profitability":"onerous","type":"group-opened"}', NULL, '\x70037698243a2149cfc8ecb5dbcdb18ec239dbeb497fab2da71d28ad2600a9f1'),
	(76, 'property-treaty-opened', 'group:property-treaty', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.082+00', 'admin', 'http', NULL, 0, 62, 0, 1, '{"cohort":"2021","covers":[{"group":"property","share":"0.4"}],"currency":"EUR","curve":"property-curve","date":"2021-01-01","entity":"property-insurer","group":"property-treaty","id":"property-treaty-opened","memo":"A 40 % quota share","model":"gmm","portfolio":"property","side":"held","type":"group-opened"}', NULL, '\xce48235bb2f6d65279a4cce87556aac3e624f45b161a4da6d02b6a093ecf350d'),
	(77, 'property-sold', 'group:property', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.101+00', 'admin', 'http', NULL, 0, 62, 0, 1, '{"date":"2021-01-01","flows":[{"amount":"90000","date":"2021-01-01","kind":"premium"},{"amounts":["50000","50000"],"date":"2021-12-31","every":"year","kind":"claim"},{"amounts":["1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units"}],"group":"property","id":"property-sold","type":"new-business"}', NULL, '\x46e2aabc5985362e5eef791a05fecb0e2498c60c12abf99eb6dc438d49684460'),
	(78, 'property-treaty-bought', 'group:property-treaty', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.126+00', 'admin', 'http', NULL, 0, 62, 0, 1, '{"date":"2021-01-01","flows":[{"amount":"41000","date":"2021-01-01","kind":"premium"},{"amounts":["20000","20000"],"date":"2021-12-31","every":"year","kind":"claim"},{"amounts":["1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units"}],"group":"property-treaty","id":"property-treaty-bought","type":"new-business"}', NULL, '\xfddf2cd263860a727500b5603dcd4dad529c268d5cf2b67d12bdb4344137807a'),
	(79, 'property-premium-2021-01-01', 'group:property', 3, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.135+00', 'admin', 'http', NULL, 1, 63, 1, 1, '{"amount":"90000","date":"2021-01-01","group":"property","id":"property-premium-2021-01-01","type":"premium"}', NULL, '\x79fee140cb800a3bf6086e7a31fbe407c89c8e8911d3d826758180edea6ab842'),
	(80, 'property-treaty-premium-2021-01-01', 'group:property-treaty', 3, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.143+00', 'admin', 'http', NULL, 1, 64, 1, 1, '{"amount":"41000","date":"2021-01-01","group":"property-treaty","id":"property-treaty-premium-2021-01-01","type":"premium"}', NULL, '\xaeb31ad5f2326923306a375628cf5c27933236b9d30e04642fb918c83908700a'),
	(81, 'property-claim-2021-12-31', 'group:property', 4, 'claim', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.151+00', 'admin', 'http', NULL, 1, 65, 2, 1, '{"amount":"50000","date":"2021-12-31","group":"property","id":"property-claim-2021-12-31","type":"claim"}', NULL, '\x05c93f32d60c3ed8d122b92683e1b08bf4837748bb9ed95b380f32ea9644507b'),
	(82, 'property-treaty-recovery-2021-12-31', 'group:property-treaty', 4, 'claim', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.158+00', 'admin', 'http', NULL, 1, 66, 2, 1, '{"amount":"20000","date":"2021-12-31","group":"property-treaty","id":"property-treaty-recovery-2021-12-31","type":"claim"}', NULL, '\xc90bf758f11a271121a4909234e606e9872fae72adf7e36cfcec694aba7a5f21'),
	(83, 'property-curve-2021-12-31', 'curve:property-curve', 2, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.166+00', 'admin', 'http', NULL, 0, 66, 0, 1, '{"curve":"property-curve","date":"2021-12-31","id":"property-curve-2021-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x3be5c92775b019c0fddd11be109ea34e8f970158f418760e8b15a552e78cde76'),
	(84, 'property-close-2021-12-31', 'group:property', 5, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.179+00', 'admin', 'http', NULL, 3, 69, 5, 1, '{"date":"2021-12-31","group":"property","id":"property-close-2021-12-31","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"5000","initial":[{"amount":"10000","date":"2021-01-01"}],"opening":"0","released":"5000","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["50000.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.loss-component":"-5000.00","lrc.loss-component-offset":"5000.00","lrc.pv":"-50000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"50000"},"curve":{"curve":"property-curve","id":"property-curve-2021-12-31"},"layers":[{"first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"property-sold"}],"lockedIn":[{"count":1,"premiums":"90000","ref":{"curve":"property-curve","id":"property-curve-2021-01-01"}}],"margin":"-5000","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x1012d3f724c5c5e3b9cdab2d709d1ed370b84aa9e6b01ce470bccab09345c9a2'),
	(85, 'property-treaty-close-2021-12-31', 'group:property-treaty', 5, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.199+00', 'admin', 'http', NULL, 5, 74, 7, 1, '{"date":"2021-12-31","group":"property-treaty","id":"property-treaty-close-2021-12-31","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["2500.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["20000.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"held.lrc.csm":"2500.00","held.lrc.loss-recovery":"2000.00","held.lrc.loss-recovery-offset":"-2000.00","held.lrc.pv":"20000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"20000"},"curve":{"curve":"property-curve","id":"property-curve-2021-12-31"},"layers":[{"first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"property-treaty-bought"}],"lockedIn":[{"count":1,"premiums":"41000","ref":{"curve":"property-curve","id":"property-curve-2021-01-01"}}],"margin":"2500","pools":[],"recognisedOn":"2021-01-01","recoveries":[{"amount":"2000","group":"property","through":"2021-12-31"}],"reserves":[]},"settled":[]},"warnings":[]}', '\xcb7109a2eef063ce92ffd8e84e6fc9e07800246bcdefa0f2bf05785f7d86e7e7'),
	(87, 'property-treaty-recovery-2022-12-31', 'group:property-treaty', 6, 'claim', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.217+00', 'admin', 'http', NULL, 1, 76, 8, 1, '{"amount":"20000","date":"2022-12-31","group":"property-treaty","id":"property-treaty-recovery-2022-12-31","type":"claim"}', NULL, '\x1bf5330d822cf7f2addbbf6604308157f5f43f90a46719587e22b5e115b83086'),
	(88, 'property-curve-2022-12-31', 'curve:property-curve', 3, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.224+00', 'admin', 'http', NULL, 0, 76, 0, 1, '{"curve":"property-curve","date":"2022-12-31","id":"property-curve-2022-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\xc8a5ed39f7e60a001025c22d9179f4646d5b9434da4445d0c5ebc78ffe42d1a6'),
	(89, 'property-close-2022-12-31', 'group:property', 7, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.238+00', 'admin', 'http', NULL, 2, 78, 8, 1, '{"date":"2022-12-31","group":"property","id":"property-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":5},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"5000","released":"5000","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"50000","2022-12-31":"50000"},"curve":{"curve":"property-curve","id":"property-curve-2022-12-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"90000","ref":{"curve":"property-curve","id":"property-curve-2021-01-01"}}],"margin":"0","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\xfc563a6a9048de7a1f6a9c79b1d14edd0ac89492f8f780a54ac00a4b0bcedc1d'),
	(90, 'property-treaty-close-2022-12-31', 'group:property-treaty', 7, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.255+00', 'admin', 'http', NULL, 3, 81, 11, 1, '{"date":"2022-12-31","group":"property-treaty","id":"property-treaty-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":5},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"20000","2022-12-31":"20000"},"curve":{"curve":"property-curve","id":"property-curve-2022-12-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"41000","ref":{"curve":"property-curve","id":"property-curve-2021-01-01"}}],"margin":"0","pools":[],"recognisedOn":"2021-01-01","recoveries":[{"amount":"0","group":"property","through":"2022-12-31"}],"reserves":[]},"settled":[]},"warnings":[]}', '\xbfde2bf22746aed1c8bf370b6ae3cc0f9d59f51a4a2c9f906669854b3859feca'),
	(91, 'annuities-curve-2021-12-31', 'curve:annuities-curve', 1, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.264+00', 'admin', 'http', NULL, 0, 81, 0, 1, '{"curve":"annuities-curve","date":"2021-12-31","id":"annuities-curve-2021-12-31","spot":[{"rate":"0.02","term":"1"}],"type":"rate-update"}', NULL, '\x37a8f77467d7f597276d1c1f0be082d869a5b70ed549e9d34d1534d03c7f55b0'),
	(92, 'annuities-opened', 'group:annuities', 1, 'group-opened', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.272+00', 'admin', 'http', NULL, 0, 81, 0, 1, '{"cohort":"2010","currency":"EUR","curve":"annuities-curve","date":"2021-12-31","entity":"annuities-insurer","group":"annuities","id":"annuities-opened","memo":"An existing book, brought in at its fair value","model":"gmm","policy":{"oci":true},"portfolio":"annuities","type":"group-opened"}', NULL, '\x7b6ef0c832736154c6ac20dc795af9e7597404792faa0372a4fea72159cb3567'),
	(93, 'annuities-brought-in', 'group:annuities', 2, 'opening-balance', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.285+00', 'admin', 'http', NULL, 1, 82, 1, 1, '{"date":"2021-12-31","fairValue":"110000","flows":[{"amounts":["51000","52020"],"date":"2022-12-31","every":"year","kind":"claim"},{"amounts":["1000","1000"],"date":"2022-12-31","every":"year","kind":"risk-adjustment"},{"amounts":["1","1"],"date":"2022-12-31","every":"year","kind":"coverage-units"}],"group":"annuities","id":"annuities-brought-in","type":"opening-balance"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["4000.00","4000.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["51000.00","52020.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-8000.00","lrc.pv":"-100000.00","lrc.ra":"-2000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"annuities-curve","id":"annuities-curve-2021-12-31"},"layers":[{"first":"2021-12-31","kinds":["claim","risk-adjustment","coverage-units"],"last":"2021-12-31","source":"annuities-brought-in"}],"lockedIn":[{"count":1,"premiums":"103020","ref":{"curve":"annuities-curve","id":"annuities-curve-2021-12-31"}}],"margin":"8000","pools":[],"recognisedOn":"2021-12-31","recoveries":[],"reserves":[]},"settled":[],"transition":"fair-value"},"warnings":[]}', '\x0f131ee6ed397db655988150fc5d5d235a9e40798773cb996547b0cabc4b2b9a'),
	(94, 'annuities-claim-2022-12-31', 'group:annuities', 3, 'claim', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.294+00', 'admin', 'http', NULL, 1, 83, 2, 1, '{"amount":"51000","date":"2022-12-31","group":"annuities","id":"annuities-claim-2022-12-31","type":"claim"}', NULL, '\xf2f4dc73f4ee126db47e32f28b81d7959e2d6b58479f63d51063d54dde128361'),
	(95, 'annuities-curve-2022-12-31', 'curve:annuities-curve', 2, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.302+00', 'admin', 'http', NULL, 0, 83, 0, 1, '{"curve":"annuities-curve","date":"2022-12-31","id":"annuities-curve-2022-12-31","spot":[{"rate":"0.03","term":"1"}],"type":"rate-update"}', NULL, '\x1c5ecb94cb3e8dcb1ce4df66a9347c5967f2497f615c3bde7266bb8ec2a0a985'),
	(96, 'annuities-close-2022-12-31', 'group:annuities', 4, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.321+00', 'admin', 'http', NULL, 5, 88, 7, 1, '{"date":"2022-12-31","group":"annuities","id":"annuities-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":2},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["4080.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["52020.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-4080.00","lrc.pv":"-50504.85","lrc.ra":"-1000.00","oci.finance":"-495.15"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2022-12-31":"51000"},"curve":{"curve":"annuities-curve","id":"annuities-curve-2022-12-31"},"layers":[{"first":"2021-12-31","kinds":["claim","risk-adjustment","coverage-units"],"last":"2021-12-31","source":"annuities-brought-in"}],"lockedIn":[{"count":1,"premiums":"103020","ref":{"curve":"annuities-curve","id":"annuities-curve-2021-12-31"}}],"margin":"4080","pools":[],"recognisedOn":"2021-12-31","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x7e548e57cd54e661401794fa5349b53be11d73076a6b0bce2d6522e07a3c9dc5'),
	(97, 'annuities-claim-2023-12-31', 'group:annuities', 5, 'claim', '2023-12-31', NULL, NULL, '2026-12-20 00:38:51.347+00', 'admin', 'http', NULL, 1, 89, 8, 1, '{"amount":"52020","date":"2023-12-31","group":"annuities","id":"annuities-claim-2023-12-31","type":"claim"}', NULL, '\x4485e6ff9983d8e2669d510e8246c081657c204294594801871d759624cd3435'),
	(98, 'annuities-curve-2023-12-31', 'curve:annuities-curve', 3, 'rate-update', '2023-12-31', NULL, NULL, '2026-12-20 00:38:51.365+00', 'admin', 'http', NULL, 0, 89, 0, 1, '{"curve":"annuities-curve","date":"2023-12-31","id":"annuities-curve-2023-12-31","spot":[{"rate":"0.03","term":"1"}],"type":"rate-update"}', NULL, '\xae69d717a7eb256e1e27e2419ce7f3df3286da7d27a085f2875baa7abc4fefd8'),
	(99, 'annuities-close-2023-12-31', 'group:annuities', 6, 'period-close', '2023-12-31', NULL, NULL, '2026-12-20 00:38:51.378+00', 'admin', 'http', NULL, 4, 93, 12, 1, '{"date":"2023-12-31","group":"annuities","id":"annuities-close-2023-12-31","type":"period-close"}', '{"close":{"base":{"date":"2022-12-31","version":4},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2022-12-31":"51000","2023-12-31":"52020"},"curve":{"curve":"annuities-curve","id":"annuities-curve-2023-12-31"},"layers":[],"lockedIn":[{"count":1,"premiums":"103020","ref":{"curve":"annuities-curve","id":"annuities-curve-2021-12-31"}}],"margin":"0","pools":[],"recognisedOn":"2021-12-31","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x37304c6b49dc6ff8116d6cdd6ae8a11dad57f74ff45a865cd9dcfd075437a6de'),
	(100, 'unit-linked-curve-2021-01-01', 'curve:unit-linked-curve', 1, 'rate-update', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.388+00', 'admin', 'http', NULL, 0, 93, 0, 1, '{"curve":"unit-linked-curve","date":"2021-01-01","id":"unit-linked-curve-2021-01-01","spot":[{"rate":"0.04","term":"1"}],"type":"rate-update"}', NULL, '\x8189b09e16a82a91533c0f54956ed1277d69da5cadffeebb6c29555538e89931'),
	(101, 'unit-linked-opened', 'group:unit-linked', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.396+00', 'admin', 'http', NULL, 0, 93, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"unit-linked-curve","date":"2021-01-01","entity":"unit-linked-insurer","group":"unit-linked","id":"unit-linked-opened","memo":"Policyholders get the fund after two years, less a fee of 5 %","model":"vfa","portfolio":"unit-linked","type":"group-opened"}', NULL, '\x888c90beb99aece6587587c77879adcd0fee378048a53501abbe89a56f5d4da9'),
	(102, 'unit-linked-sold', 'group:unit-linked', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.413+00', 'admin', 'http', NULL, 0, 93, 0, 1, '{"date":"2021-01-01","flows":[{"amount":"100000","date":"2021-01-01","kind":"premium"},{"amount":"102752","date":"2022-12-31","kind":"investment-component"},{"amounts":["600","600"],"date":"2021-12-31","every":"year","kind":"expense"},{"amounts":["1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units"}],"group":"unit-linked","id":"unit-linked-sold","type":"new-business"}', NULL, '\xcce101d82f8deacc11aee8a5ce3a4a73422fcaa302dc17cead9a8126ea554a5a'),
	(103, 'unit-linked-premium-2021-01-01', 'group:unit-linked', 3, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.42+00', 'admin', 'http', NULL, 1, 94, 1, 1, '{"amount":"100000","date":"2021-01-01","group":"unit-linked","id":"unit-linked-premium-2021-01-01","type":"premium"}', NULL, '\x3810d30cfbe6ffe82c572c705a568f1c5109aeb0b7a2caddf3a77ef6d462f28d'),
	(104, 'unit-linked-expense-2021-12-31', 'group:unit-linked', 4, 'expense', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.428+00', 'admin', 'http', NULL, 1, 95, 2, 1, '{"amount":"600","date":"2021-12-31","group":"unit-linked","id":"unit-linked-expense-2021-12-31","type":"expense"}', NULL, '\xb6b20cedcadf8d9e2fa9b167591b830e8fd21bb4407a692a992d68b82da4b2ee'),
	(105, 'unit-linked-underlying-return-2021-12-31', 'group:unit-linked', 5, 'underlying-return', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.437+00', 'admin', 'http', NULL, 0, 95, 2, 1, '{"amount":"10000","date":"2021-12-31","group":"unit-linked","id":"unit-linked-underlying-return-2021-12-31","type":"underlying-return"}', NULL, '\x079f423489c5be42b437928fe131f390fec89898fea5f7d9ae5c8609b7d3cb98'),
	(106, 'unit-linked-investment-income-2021-12-31', 'group:unit-linked', 6, 'investment-income', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.444+00', 'admin', 'http', NULL, 1, 96, 3, 1, '{"amount":"10000","date":"2021-12-31","group":"unit-linked","id":"unit-linked-investment-income-2021-12-31","type":"investment-income"}', NULL, '\xe4a341899a5108cd01d03642f58f2f1b6698d4dbc2810ec423c50bd60f347164'),
	(107, 'unit-linked-fund-revalued', 'group:unit-linked', 7, 'assumption-change', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.453+00', 'admin', 'http', NULL, 0, 96, 3, 1, '{"basis":"financial","date":"2021-12-31","flows":[{"amount":"108680","date":"2022-12-31","kind":"investment-component"}],"group":"unit-linked","id":"unit-linked-fund-revalued","type":"assumption-change"}', NULL, '\xf01ec2abb18334c3ea4be311d6ef8b20c896fadbf19f188adb4d688b2ddfca8b'),
	(108, 'unit-linked-curve-2021-12-31', 'curve:unit-linked-curve', 2, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.461+00', 'admin', 'http', NULL, 0, 96, 0, 1, '{"curve":"unit-linked-curve","date":"2021-12-31","id":"unit-linked-curve-2021-12-31","spot":[{"rate":"0.04","term":"1"}],"type":"rate-update"}', NULL, '\x3b5bdbd2eeb064dd4c87cde6a7abb50744f7808a96f211e9c0721a3aa19b7981'),
	(109, 'unit-linked-close-2021-12-31', 'group:unit-linked', 8, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.475+00', 'admin', 'http', NULL, 6, 102, 9, 1, '{"date":"2021-12-31","group":"unit-linked","id":"unit-linked-close-2021-12-31","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["2161.54","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["109280.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-2161.54","lrc.pv":"-105076.92"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"unit-linked-curve","id":"unit-linked-curve-2021-12-31"},"layers":[{"first":"2021-01-01","kinds":["expense","coverage-units"],"last":"2021-01-01","source":"unit-linked-sold"},{"first":"2021-01-01","kinds":["investment-component"],"last":"2021-01-01","source":"unit-linked-fund-revalued"}],"lockedIn":[],"margin":"2161.5384615384615","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\xf35637966d6f7633367b88f7a1b330ba805108027606d26e1ca810d9c6f0a9ee'),
	(110, 'unit-linked-expense-2022-12-31', 'group:unit-linked', 9, 'expense', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.486+00', 'admin', 'http', NULL, 1, 103, 10, 1, '{"amount":"600","date":"2022-12-31","group":"unit-linked","id":"unit-linked-expense-2022-12-31","type":"expense"}', NULL, '\x702888d56c0b9961bce54b4e675aff90157e1a96c6b2126b62c8ce3c5c2f1e4f'),
	(111, 'unit-linked-underlying-return-2022-12-31', 'group:unit-linked', 10, 'underlying-return', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.494+00', 'admin', 'http', NULL, 0, 103, 10, 1, '{"amount":"2200","date":"2022-12-31","group":"unit-linked","id":"unit-linked-underlying-return-2022-12-31","type":"underlying-return"}', NULL, '\x3bab1174c638b7b1d678fc8553bcef1573c7d71c331c908b14a0a0d69d4e4ac4'),
	(112, 'unit-linked-investment-income-2022-12-31', 'group:unit-linked', 11, 'investment-income', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.501+00', 'admin', 'http', NULL, 1, 104, 11, 1, '{"amount":"2200","date":"2022-12-31","group":"unit-linked","id":"unit-linked-investment-income-2022-12-31","type":"investment-income"}', NULL, '\x03163b243b64309470cb431401f2b0746b972dce8e6cc1ac8883e6bd9e107177'),
	(113, 'unit-linked-claim-2022-12-31', 'group:unit-linked', 12, 'claim', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.511+00', 'admin', 'http', NULL, 1, 105, 12, 1, '{"amount":"106590","date":"2022-12-31","group":"unit-linked","id":"unit-linked-claim-2022-12-31","investmentComponent":"106590","type":"claim"}', NULL, '\xc45018f56757cb842cdf7e58492a40204eb8d92e7417b6e0b01f8ccccfff21a9'),
	(114, 'unit-linked-curve-2022-12-31', 'curve:unit-linked-curve', 3, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.52+00', 'admin', 'http', NULL, 0, 105, 0, 1, '{"curve":"unit-linked-curve","date":"2022-12-31","id":"unit-linked-curve-2022-12-31","spot":[{"rate":"0.04","term":"1"}],"type":"rate-update"}', NULL, '\xa8792098b54afd8b76d58a2c428aca957e95bc29e15ae903d1e9b20150c0a9cb'),
	(115, 'unit-linked-close-2022-12-31', 'group:unit-linked', 13, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:51.564+00', 'admin', 'http', NULL, 5, 110, 17, 1, '{"date":"2022-12-31","group":"unit-linked","id":"unit-linked-close-2022-12-31","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":8},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2022-12-31":"0"},"curve":{"curve":"unit-linked-curve","id":"unit-linked-curve-2022-12-31"},"layers":[],"lockedIn":[],"margin":"0","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x65da18894360bcc7becce01b36b97f9c7eea90fa10348bd8869329ecab701339'),
	(116, 'health-entity', 'entity:health-insurer', 1, 'entity-configured', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.612+00', 'admin', 'http', NULL, 0, 110, 0, 1, '{"date":"2021-01-01","entity":"health-insurer","id":"health-entity","interim":"year-to-date","type":"entity-configured"}', NULL, '\x6c398c31587ac0effdd930fcd1139c3e5972422da4f606dfb7a6820e67d573ff'),
	(117, 'health-curve-2021-01-01', 'curve:health-curve', 1, 'rate-update', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.646+00', 'admin', 'http', NULL, 0, 110, 0, 1, '{"curve":"health-curve","date":"2021-01-01","id":"health-curve-2021-01-01","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x3f15589f545875bfb14fc5c49ebd25b506c25388f8bf19c0182d58f60384d055'),
	(118, 'health-opened', 'group:health', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.681+00', 'admin', 'http', NULL, 0, 110, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"health-curve","date":"2021-01-01","entity":"health-insurer","group":"health","id":"health-opened","memo":"Half-yearly closes, with worse estimates in the second half","model":"gmm","portfolio":"health","type":"group-opened"}', NULL, '\xd46ac963383ef7a602fdb9891ece880101f3ff7969f8bb769010ccc3a33c5659'),
	(119, 'health-sold', 'group:health', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.725+00', 'admin', 'http', NULL, 0, 110, 0, 1, '{"date":"2021-01-01","flows":[{"amount":"100000","date":"2021-01-01","kind":"premium"},{"amounts":["30000","30000"],"date":"2021-12-31","every":"year","kind":"claim","spread":true},{"amounts":["1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units","spread":true}],"group":"health","id":"health-sold","type":"new-business"}', NULL, '\xd66d99d1e59993e2ae5515d9a8c7ffe5bd0f6cbd746c605320980f40d9336785'),
	(120, 'health-premium-2021-01-01', 'group:health', 3, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:51.757+00', 'admin', 'http', NULL, 1, 111, 1, 1, '{"amount":"100000","date":"2021-01-01","group":"health","id":"health-premium-2021-01-01","type":"premium"}', NULL, '\x33b129c911ae56f219fbe5a41d3d6b9939cfc916fee6266c964c4565fc39e94e'),
	(121, 'health-claim-2021-06-30', 'group:health', 4, 'claim', '2021-06-30', NULL, NULL, '2026-12-20 00:38:51.81+00', 'admin', 'http', NULL, 1, 112, 2, 1, '{"amount":"15000","date":"2021-06-30","group":"health","id":"health-claim-2021-06-30","type":"claim"}', NULL, '\x3d47d0a9cf4f5a7e4572025e1304ec39d7788b97b4d5d748b28aad9067573394'),
	(122, 'health-curve-2021-06-30', 'curve:health-curve', 2, 'rate-update', '2021-06-30', NULL, NULL, '2026-12-20 00:38:51.844+00', 'admin', 'http', NULL, 0, 112, 0, 1, '{"curve":"health-curve","date":"2021-06-30","id":"health-curve-2021-06-30","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x4f2862dbd8ee6c3ebd0722a9c7d1b6ea6faa937096267d38566a195ebb85e4bf'),
	(123, 'health-close-2021-06-30', 'group:health', 5, 'period-close', '2021-06-30', NULL, NULL, '2026-12-20 00:38:51.929+00', 'admin', 'http', NULL, 3, 115, 5, 1, '{"date":"2021-06-30","group":"health","id":"health-close-2021-06-30","type":"period-close"}', '{"close":{"curvesInForce":{"2021-01-01 health-curve":"health-curve-2021-01-01","2021-06-30 health-curve":"health-curve-2021-06-30"},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["20000.00","10000.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["30000.00","15000.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-30000.00","lrc.pv":"-45000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"15000"},"curve":{"curve":"health-curve","id":"health-curve-2021-06-30"},"layers":[{"first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"health-sold"}],"lockedIn":[{"count":1,"premiums":"100000","ref":{"curve":"health-curve","id":"health-curve-2021-01-01"}}],"margin":"30000","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[],"yearToDate":[{"causes":["health-sold","health-close-2021-06-30"],"date":"2021-01-01","lines":[{"account":"lrc.pv","amount":"40000.00"},{"account":"lrc.csm","amount":"-40000.00"}],"step":"new-business"},{"causes":["health-close-2021-06-30"],"date":"2021-06-30","lines":[{"account":"lrc.pv","amount":"15000.00"},{"account":"revenue.expected-claims","amount":"-15000.00"}],"step":"release"},{"causes":["health-close-2021-06-30"],"date":"2021-06-30","lines":[{"account":"lrc.csm","amount":"10000.00"},{"account":"revenue.csm","amount":"-10000.00"}],"step":"csm-release"}]},"warnings":[]}', '\x771235529692b207b7a65a8b4a3978fc8f67925c718965a68354de2c57639b0d'),
	(124, 'health-claim-2021-12-31', 'group:health', 6, 'claim', '2021-12-31', NULL, NULL, '2026-12-20 00:38:51.981+00', 'admin', 'http', NULL, 1, 116, 6, 1, '{"amount":"15000","date":"2021-12-31","group":"health","id":"health-claim-2021-12-31","type":"claim"}', NULL, '\xece93c217e400a5dce77836b790636989ca37bdef4ba8b056d2153a402e93683'),
	(125, 'health-revised', 'group:health', 7, 'assumption-change', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.015+00', 'admin', 'http', NULL, 0, 116, 6, 1, '{"date":"2021-12-31","flows":[{"amounts":["42000"],"date":"2022-12-31","every":"year","kind":"claim","spread":true}],"group":"health","id":"health-revised","type":"assumption-change"}', NULL, '\x93f5fa0a36f6b30261c39608b3cac9ada49d3d875983e2d19a16e8a7613e6578'),
	(126, 'health-curve-2021-12-31', 'curve:health-curve', 3, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.051+00', 'admin', 'http', NULL, 0, 116, 0, 1, '{"curve":"health-curve","date":"2021-12-31","id":"health-curve-2021-12-31","spot":[{"rate":"0","term":"1"}],"type":"rate-update"}', NULL, '\x9462ed39f6b2f9cbb58a904f8ff115e58cdd3a9d065294155033a52b4cb6fc4e'),
	(127, 'health-close-2021-12-31', 'group:health', 8, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.083+00', 'admin', 'http', NULL, 3, 119, 9, 1, '{"date":"2021-12-31","group":"health","id":"health-close-2021-12-31","type":"period-close"}', '{"close":{"curvesInForce":{"2021-01-01 health-curve":"health-curve-2021-01-01","2021-06-30 health-curve":"health-curve-2021-06-30","2021-12-31 health-curve":"health-curve-2021-12-31"},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["14000.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["42000.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-14000.00","lrc.pv":"-42000.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"30000"},"curve":{"curve":"health-curve","id":"health-curve-2021-12-31"},"layers":[{"first":"2021-01-01","kinds":["coverage-units"],"last":"2021-01-01","source":"health-sold"},{"first":"2021-01-01","kinds":["claim"],"last":"2021-01-01","source":"health-revised"}],"lockedIn":[{"count":1,"premiums":"100000","ref":{"curve":"health-curve","id":"health-curve-2021-01-01"}}],"margin":"14000","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[],"yearToDate":[{"causes":["health-sold","health-close-2021-12-31"],"date":"2021-01-01","lines":[{"account":"lrc.pv","amount":"40000.00"},{"account":"lrc.csm","amount":"-40000.00"}],"step":"new-business"},{"causes":["health-close-2021-12-31"],"date":"2021-12-31","lines":[{"account":"lrc.pv","amount":"30000.00"},{"account":"revenue.expected-claims","amount":"-30000.00"}],"step":"release"},{"causes":["health-revised","health-close-2021-12-31"],"date":"2021-12-31","lines":[{"account":"lrc.csm","amount":"12000.00"},{"account":"lrc.pv","amount":"-12000.00"}],"step":"assumption-change"},{"causes":["health-close-2021-12-31"],"date":"2021-12-31","lines":[{"account":"lrc.csm","amount":"14000.00"},{"account":"revenue.csm","amount":"-14000.00"}],"step":"csm-release"}]},"warnings":[]}', '\xe3c9357c70f100d9dcc0aabd9a9862922459fa18bf7dc16aeb74b704d14607e5'),
	(128, 'open-2', 'curve:open', 1, 'rate-update', '2020-12-01', NULL, NULL, '2026-12-20 00:38:52.116+00', 'admin', 'http', NULL, 0, 119, 0, 1, '{"curve":"open","date":"2020-12-01","id":"open-2","spot":[{"rate":"0.05","term":"1"}],"type":"rate-update"}', NULL, '\x6cbe01e5af22b8d0d57f52b09184dab7cdbe316c6e308c238f4f3c0ed0c43b11'),
	(129, 'open-3', 'group:term', 1, 'group-opened', '2020-12-01', NULL, NULL, '2026-12-20 00:38:52.144+00', 'admin', 'http', NULL, 0, 119, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"open","date":"2020-12-01","entity":"open","group":"term","id":"open-3","model":"gmm","policy":{"oci":true},"portfolio":"open","type":"group-opened"}', NULL, '\xf89f43b13280f0f6ef0e16920cd2662d5a2641a0493862f98dde645118463126'),
	(130, 'open-4', 'group:fund', 1, 'group-opened', '2021-01-01', NULL, NULL, '2026-12-20 00:38:52.182+00', 'admin', 'http', NULL, 0, 119, 0, 1, '{"cohort":"2021","currency":"EUR","curve":"open","date":"2021-01-01","entity":"open","group":"fund","id":"open-4","model":"vfa","portfolio":"open","type":"group-opened"}', NULL, '\xe1803a7a8aeb25983ddd9f4af0fc303ce6d868c457354199a40be0b21ef7dbd4'),
	(131, 'open-5', 'group:term', 2, 'acquisition', '2020-12-01', NULL, NULL, '2026-12-20 00:38:52.206+00', 'admin', 'http', NULL, 1, 120, 1, 1, '{"amount":"30","date":"2020-12-01","group":"term","id":"open-5","type":"acquisition"}', NULL, '\xd00408f78160245e4637fe217e7ff52af28ddfa9ce619d7484a425790c709265'),
	(133, 'open-7', 'group:term', 4, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:52.233+00', 'admin', 'http', NULL, 0, 120, 1, 1, '{"date":"2021-01-01","flows":[{"amount":"900","date":"2021-01-01","kind":"premium"},{"amounts":["200","200","200"],"date":"2021-12-31","every":"year","kind":"claim"},{"amounts":["1","1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units"}],"group":"term","id":"open-7","type":"new-business"}', NULL, '\xeac2232f6c3bba85dd25e374b54202c590abc1e0530c07f982e1a7a743afedfb'),
	(134, 'open-8', 'group:term', 5, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:52.241+00', 'admin', 'http', NULL, 1, 121, 2, 1, '{"amount":"900","date":"2021-01-01","group":"term","id":"open-8","type":"premium"}', NULL, '\xd94eb17a9e274973aa2dd7ae3e6dcff707b47c530f04c033fe0997d9703893ae'),
	(135, 'open-9', 'group:fund', 2, 'new-business', '2021-01-01', NULL, NULL, '2026-12-20 00:38:52.255+00', 'admin', 'http', NULL, 0, 121, 0, 1, '{"date":"2021-01-01","flows":[{"amount":"900","date":"2021-01-01","kind":"premium"},{"amounts":["200","200","200"],"date":"2021-12-31","every":"year","kind":"claim"},{"amounts":["1","1","1"],"date":"2021-12-31","every":"year","kind":"coverage-units"}],"group":"fund","id":"open-9","type":"new-business"}', NULL, '\xe80d3c84025907334cd992d6f6bed80a279f8a5d1173c590e7122845f18fbff0'),
	(136, 'open-10', 'group:fund', 3, 'premium', '2021-01-01', NULL, NULL, '2026-12-20 00:38:52.262+00', 'admin', 'http', NULL, 1, 122, 1, 1, '{"amount":"900","date":"2021-01-01","group":"fund","id":"open-10","type":"premium"}', NULL, '\x65f8af194359e17d6b7f89a6faadf56dde7ac5fb9d35b23341108c3c4eaf125e'),
	(137, 'open-1', 'group:term', 6, 'claim', '2021-03-01', 'C-1', NULL, '2026-12-20 00:38:52.277+00', 'admin', 'http', NULL, 1, 123, 3, 1, '{"amount":"17","contract":"C-1","date":"2021-03-01","group":"term","id":"open-1","memo":"Tab\there, \"quotes\", é and \\","type":"claim"}', NULL, '\x4f1ed2e7752576e6912cadeb88734fa76ae06711883ee69a76eb20d473ea1cdd'),
	(138, 'open-11', 'group:term', 7, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.292+00', 'admin', 'http', NULL, 7, 130, 10, 1, '{"date":"2021-12-31","group":"term","id":"open-11","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["117.37","117.38","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["200.00","200.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"6.66666666666667","impaired":"10","paid":"20"},"adjustments":{},"balances":{"lrc.csm":"-234.75","lrc.pv":"-371.88"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"17"},"curve":{"curve":"open","id":"open-2"},"layers":[{"first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"open-7"}],"lockedIn":[{"count":1,"premiums":"900","ref":{"curve":"open","id":"open-2"}}],"margin":"234.7452758881328","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[{"code":"stale-curve","detail":"The curve \"open\" in force on 2021-12-31 is over a month old: it is dated 2020-12-01.","group":"term"}]}', '\x2ce97ed240c260e73bce81f6ca8c7a6cbf262dbc22ae396c7111a4ed68c92eba'),
	(139, 'open-12', 'group:term', 8, 'period-reopen', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.308+00', 'admin', 'http', NULL, 7, 137, 17, 1, '{"date":"2021-12-31","group":"term","id":"open-12","type":"period-reopen"}', NULL, '\xc1ed6d5892da5d5514660ad30bfa6f9e8031d9d3ac25c38ff6dc048c180367c7'),
	(140, 'open-13', 'group:term', 9, 'reversal', '2021-12-31', NULL, 'open-1', '2026-12-20 00:38:52.36+00', 'admin', 'http', NULL, 1, 138, 18, 1, '{"date":"2021-12-31","group":"term","id":"open-13","reverses":"open-1","type":"reversal"}', NULL, '\x74a1adb1a0cb0620c9c8708209f2518f56487b575213a6a7de5f93af892320e2'),
	(141, 'open-14', 'group:term', 10, 'claim-reserve', '2021-11-30', NULL, NULL, '2026-12-20 00:38:52.405+00', 'admin', 'http', NULL, 0, 138, 18, 1, '{"date":"2021-11-30","group":"term","id":"open-14","payments":[{"amount":"190","date":"2023-06-30"}],"reserve":"r","type":"claim-reserve"}', NULL, '\x451006a6a70f029013929079ab5464f78208b750d660eb0a999229dcfb9eb805'),
	(142, 'open-15', 'group:fund', 4, 'underlying-return', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.424+00', 'admin', 'http', NULL, 0, 138, 1, 1, '{"amount":"60","date":"2021-12-31","group":"fund","id":"open-15","type":"underlying-return"}', NULL, '\x70d4dd3a9e87b3d2ead85e95eb53fae8db416260d88a110a289bf1af168c3fde'),
	(143, 'open-16', 'group:fund', 5, 'risk-mitigation', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.45+00', 'admin', 'http', NULL, 0, 138, 1, 1, '{"amount":"5","date":"2021-12-31","group":"fund","id":"open-16","type":"risk-mitigation"}', NULL, '\x39d641c599190f71e12835e998eccddd43c96365a43c667e9e787a356fe6e0af'),
	(144, 'open-17', 'curve:open', 2, 'rate-update', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.486+00', 'admin', 'http', NULL, 0, 138, 0, 1, '{"curve":"open","date":"2021-12-31","id":"open-17","spot":[{"rate":"0.04","term":"1"}],"type":"rate-update"}', NULL, '\x7665bdf21d4b58314cf0292ce76285af64dea734f4c4a5e0bb146f17fa61c862'),
	(145, 'open-18', 'group:term', 11, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.531+00', 'admin', 'http', NULL, 11, 149, 29, 1, '{"date":"2021-12-31","group":"term","id":"open-18","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{"2021-12-31":"190.00"},"csmRunOff":["117.37","117.38","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","190.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["200.00","200.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"6.66666666666667","impaired":"10","paid":"20"},"adjustments":{},"balances":{"lic.pv":"-179.14","lrc.csm":"-234.75","lrc.pv":"-377.22","oci.finance":"7.89"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{"2021-12-31":"0"},"curve":{"curve":"open","id":"open-17"},"layers":[{"first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"open-7"}],"lockedIn":[{"count":1,"premiums":"900","ref":{"curve":"open","id":"open-2"}}],"margin":"234.7452758881328","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[{"incurred":"2021-11-30","paid":"0","recovered":"0","reserve":"r","since":"2021-11-30","source":"open-14"}]},"settled":[]},"warnings":[]}', '\x6cf12abe6d63181545360e32015cd7a1294ad357905479ad4edc9ad3cde3516a'),
	(146, 'open-19', 'group:fund', 6, 'period-close', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.586+00', 'admin', 'http', NULL, 6, 155, 7, 1, '{"date":"2021-12-31","group":"fund","id":"open-19","type":"period-close"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["129.26","129.26","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["200.00","200.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-258.52","lrc.pv":"-377.22"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-17"},"layers":[{"first":"2021-01-01","kinds":["claim","coverage-units"],"last":"2021-01-01","source":"open-9"}],"lockedIn":[],"margin":"258.52071005917133","pools":[],"recognisedOn":"2021-01-01","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x88376f5c6e4d21c3cca81751db20eff50bf9e498e9132f1e5ae8c598ee9f280a'),
	(147, 'open-20', 'entity:open', 1, 'period-sign-off', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.635+00', 'admin', 'http', NULL, 0, 155, 0, 1, '{"date":"2021-12-31","entity":"open","id":"open-20","type":"period-sign-off"}', NULL, '\x03793a93457c7af041d68020243d8994c0a6551a08caeb443d5fac5da912ccab'),
	(148, 'open-21', 'group:term', 12, 'premium', '2022-01-01', NULL, NULL, '2026-12-20 00:38:52.659+00', 'admin', 'http', NULL, 1, 156, 30, 1, '{"amount":"12.34","date":"2021-06-30","group":"term","id":"open-21","type":"premium"}', '{"warnings":[{"code":"late-event","detail":"\"open-21\" is dated 2021-06-30, in a closed period, and is booked on 2022-01-01.","group":"term"}]}', '\x69ad0bb075a2019b6b78a96e0969f99070f762506e20cd547af6f38427a1a08a'),
	(149, 'open-22', 'group:term', 13, 'claim-payment', '2022-05-01', NULL, NULL, '2026-12-20 00:38:52.668+00', 'admin', 'http', NULL, 1, 157, 31, 1, '{"amount":"40","date":"2022-05-01","group":"term","id":"open-22","reserve":"r","type":"claim-payment"}', NULL, '\x1b256e1dd602400c8db759f63a6b3366954cb571b169c4c37c6bb5bbbaa4d903'),
	(150, 'open-23', 'group:term', 14, 'assumption-change', '2022-12-31', NULL, NULL, '2026-12-20 00:38:52.675+00', 'admin', 'http', NULL, 0, 157, 31, 1, '{"date":"2022-12-31","flows":[{"amount":"260","date":"2023-12-31","kind":"claim"}],"group":"term","id":"open-23","type":"assumption-change"}', NULL, '\x21c8c667fcb7117bc032d0e31ba8c2d45496c3c132566eac8ae444514fa1f6d9'),
	(151, 'open-24', 'curve:open', 3, 'rate-update', '2022-12-31', NULL, NULL, '2026-12-20 00:38:52.682+00', 'admin', 'http', NULL, 0, 157, 0, 1, '{"curve":"open","date":"2022-12-31","id":"open-24","spot":[{"rate":"0.03","term":"1"}],"type":"rate-update"}', NULL, '\x2b30eca10a4895c2c2c4fadf45ae46c01f9b400273800074ee64a191dffab25d'),
	(152, 'loaded-savings-opened', 'group:savings', 1, 'group-opened', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.689+00', 'admin', 'http', NULL, 0, 157, 0, 1, '{"cohort":"2019","currency":"EUR","curve":"open","date":"2021-12-31","entity":"loaded","group":"savings","id":"loaded-savings-opened","model":"gmm","policy":{"oci":true,"ociMethod":"effective-yield"},"portfolio":"loaded","type":"group-opened"}', NULL, '\x17f41d2865402b8ad7d3ef2e9346f415e46189978ab42680b4ec792e455ee558'),
	(153, 'loaded-savings-balance', 'group:savings', 2, 'opening-balance', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.704+00', 'admin', 'http', NULL, 1, 158, 1, 1, '{"acquisitionAsset":"20","acquisitionImpaired":"5","date":"2021-12-31","flows":[{"amounts":["200","200"],"date":"2022-12-31","every":"year","kind":"claim"},{"amounts":["1","1"],"date":"2022-12-31","every":"year","kind":"coverage-units"}],"group":"savings","id":"loaded-savings-balance","lockedIn":[{"date":"2019-01-01","spot":[{"rate":"0.01","term":"1"},{"rate":"0.04","term":"4"},{"rate":"0.05","term":"5"}],"weight":"0"}],"lossComponent":"33.333","noConstantRate":true,"type":"opening-balance"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"33.33","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["200.00","200.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"5","paid":"0"},"adjustments":{},"allocation":{"base":[{"count":1,"premiums":"0","ref":{"field":"lockedIn","id":"loaded-savings-balance","index":0}}],"spread":"0"},"balances":{"acquisition-asset":"20.00","lrc.loss-component":"-33.33","lrc.loss-component-offset":"33.33","lrc.pv":"-377.22","oci.finance":"12.22"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-17"},"layers":[{"first":"2021-12-31","kinds":["claim","coverage-units"],"last":"2021-12-31","source":"loaded-savings-balance"}],"lockedIn":[{"count":1,"premiums":"0","ref":{"field":"lockedIn","id":"loaded-savings-balance","index":0}}],"margin":"-33.333","pools":[],"recognisedOn":"2021-12-31","recoveries":[],"reserves":[]},"settled":[],"transition":"full-retrospective"},"warnings":[]}', '\x478ebb990af023ec07aad19c9f06ba8bff46ed123154c4df270441dee4c0a9f7'),
	(154, 'loaded-savings-close', 'group:savings', 3, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:52.731+00', 'admin', 'http', NULL, 5, 163, 6, 1, '{"date":"2022-12-31","group":"savings","id":"loaded-savings-close","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":2},"losses":{"accretionGap":"0","changed":"0","closing":"16.99","initial":[],"opening":"33.333","released":"17.67302588235292","unwound":"1.33331999999994"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["200.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"5","paid":"0"},"adjustments":{},"allocation":{"base":[],"spread":"0.0870679682340348302501"},"balances":{"acquisition-asset":"20.00","lrc.loss-component":"-16.99","lrc.loss-component-offset":"16.99","lrc.pv":"-194.17","oci.finance":"10.85"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-24"},"layers":[{"first":"2021-12-31","kinds":["claim","coverage-units"],"last":"2021-12-31","source":"loaded-savings-balance"}],"lockedIn":[{"count":1,"premiums":"0","ref":{"field":"lockedIn","id":"loaded-savings-balance","index":0}}],"margin":"-16.99329411764701","pools":[],"recognisedOn":"2021-12-31","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\xca24ba6fae2c6637219ac9fd42430b76b682635666afcbd7798b16ccbe5e972e'),
	(155, 'loaded-renewals-opened', 'group:renewals', 1, 'group-opened', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.756+00', 'admin', 'http', NULL, 0, 163, 0, 1, '{"cohort":"2019","currency":"EUR","curve":"open","date":"2021-12-31","entity":"loaded","group":"renewals","id":"loaded-renewals-opened","model":"gmm","portfolio":"loaded","type":"group-opened"}', NULL, '\x599906cbb42bf62d360aa3df01c9eea2dad0d7075b8ff2039aaff7535e30c168'),
	(156, 'loaded-renewals-balance', 'group:renewals', 2, 'opening-balance', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.768+00', 'admin', 'http', NULL, 1, 164, 1, 1, '{"acquisitionAsset":"50","beforeRecognition":true,"csm":"0","date":"2021-12-31","flows":[],"group":"renewals","id":"loaded-renewals-balance","type":"opening-balance"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"acquisition-asset":"50.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-17"},"layers":[],"lockedIn":[],"margin":"0","pools":[],"recoveries":[],"reserves":[]},"settled":[],"transition":"full-retrospective"},"warnings":[]}', '\x7ecd93b768e851487bc073c1c2e0dd35fbd67b932a0dec2251d5baf94bd7af47'),
	(157, 'loaded-renewals-close', 'group:renewals', 3, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:52.791+00', 'admin', 'http', NULL, 0, 164, 1, 1, '{"date":"2022-12-31","group":"renewals","id":"loaded-renewals-close","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":2},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"acquisition-asset":"50.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-24"},"layers":[],"lockedIn":[],"margin":"0","pools":[],"recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\x4deca8e85b5214fe1fdcb86131124bae4632379c8070a1be06999d3c55a15490'),
	(158, 'loaded-expired-opened', 'group:expired', 1, 'group-opened', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.809+00', 'admin', 'http', NULL, 0, 164, 0, 1, '{"cohort":"2019","currency":"EUR","curve":"open","date":"2021-12-31","entity":"loaded","group":"expired","id":"loaded-expired-opened","model":"gmm","portfolio":"loaded","type":"group-opened"}', NULL, '\xc1b9aee1cea43518a61d4c4e773f2f96f36b3b4bce2ad8e333bd0d2a0c8b6802'),
	(159, 'loaded-expired-balance', 'group:expired', 2, 'opening-balance', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.831+00', 'admin', 'http', NULL, 1, 165, 1, 2, '{"csm":"7","date":"2021-12-31","flows":[],"group":"expired","id":"loaded-expired-balance","type":"opening-balance"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["7.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"lrc.csm":"-7.00"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-17"},"layers":[],"lockedIn":[{"count":1,"premiums":"0","ref":{"curve":"open","id":"open-17"}}],"margin":"7","pools":[],"recognisedOn":"2021-12-31","recoveries":[],"reserves":[]},"settled":[],"transition":"full-retrospective"},"warnings":[{"code":"no-units-left","detail":"There are no coverage units after 2021-12-31, so the next close releases 7.00 EUR at once.","group":"expired"}]}', '\xf2330ed0eb3f43cbc8bd0eefe0911f7d605e08ece1b84f42a5efa224493756e2'),
	(160, 'loaded-expired-close', 'group:expired', 3, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:52.85+00', 'admin', 'http', NULL, 2, 167, 3, 1, '{"date":"2022-12-31","group":"expired","id":"loaded-expired-close","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":2},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":[],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["0.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-24"},"layers":[],"lockedIn":[{"count":1,"premiums":"0","ref":{"curve":"open","id":"open-17"}}],"margin":"0","pools":[],"recognisedOn":"2021-12-31","recoveries":[],"reserves":[]},"settled":[]},"warnings":[]}', '\xf8a222501cb2e841904e58033fc34b05b4f5350dd81687f76bb9cd2aa3eeb24f'),
	(161, 'loaded-cover-opened', 'group:cover', 1, 'group-opened', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.86+00', 'admin', 'http', NULL, 0, 167, 0, 1, '{"cohort":"2019","covers":[{"group":"savings","share":"0.5"}],"currency":"EUR","curve":"open","date":"2021-12-31","entity":"loaded","group":"cover","id":"loaded-cover-opened","model":"gmm","portfolio":"loaded","side":"held","type":"group-opened"}', NULL, '\x8de1de37694c6c3067deeedec944a26dd17d6d8f1371507becfda09b2a0a4b0f'),
	(162, 'loaded-cover-balance', 'group:cover', 2, 'opening-balance', '2021-12-31', NULL, NULL, '2026-12-20 00:38:52.873+00', 'admin', 'http', NULL, 1, 168, 1, 1, '{"csm":"10","date":"2021-12-31","flows":[{"amounts":["200","200"],"date":"2022-12-31","every":"year","kind":"claim"},{"amounts":["1","1"],"date":"2022-12-31","every":"year","kind":"coverage-units"}],"group":"cover","id":"loaded-cover-balance","lossRecovery":[{"amount":"16.6665","group":"savings","lossComponent":"33.33"}],"type":"opening-balance"}', '{"close":{"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["5.00","5.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["200.00","200.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"held.lrc.csm":"10.00","held.lrc.loss-recovery":"16.66","held.lrc.loss-recovery-offset":"-16.66","held.lrc.pv":"377.22"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-17"},"layers":[{"first":"2021-12-31","kinds":["claim","coverage-units"],"last":"2021-12-31","source":"loaded-cover-balance"}],"lockedIn":[{"count":1,"premiums":"400","ref":{"curve":"open","id":"open-17"}}],"margin":"10","pools":[],"recognisedOn":"2021-12-31","recoveries":[{"amount":"16.6665","group":"savings","through":"2021-12-31"}],"reserves":[]},"settled":[],"transition":"full-retrospective"},"warnings":[]}', '\x2c919d0772993154b7f66a5229d1dd8378185e9958472b0df5021595fba3362c'),
	(163, 'loaded-cover-close', 'group:cover', 3, 'period-close', '2022-12-31', NULL, NULL, '2026-12-20 00:38:52.897+00', 'admin', 'http', NULL, 5, 173, 6, 1, '{"date":"2022-12-31","group":"cover","id":"loaded-cover-close","type":"period-close"}', '{"close":{"base":{"date":"2021-12-31","version":2},"losses":{"accretionGap":"0","changed":"0","closing":"0","initial":[],"opening":"0","released":"0","unwound":"0"},"outlook":{"claimsOutstanding":{},"csmRunOff":["5.20","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00","0.00"],"maturity":{"incurredClaims":["0.00","0.00","0.00","0.00","0.00","0.00"],"remainingCoverage":["200.00","0.00","0.00","0.00","0.00","0.00"]}},"position":{"accretion":[],"acquisition":{"amortised":"0","impaired":"0","paid":"0"},"adjustments":{},"balances":{"held.lrc.csm":"5.20","held.lrc.loss-recovery":"8.49","held.lrc.loss-recovery-offset":"-8.49","held.lrc.pv":"194.17"},"carried":{"acquisition":"0","investment-component":"0","premium":"0"},"claimsPaid":{},"curve":{"curve":"open","id":"open-24"},"layers":[{"first":"2021-12-31","kinds":["claim","coverage-units"],"last":"2021-12-31","source":"loaded-cover-balance"}],"lockedIn":[{"count":1,"premiums":"400","ref":{"curve":"open","id":"open-17"}}],"margin":"5.2","pools":[],"recognisedOn":"2021-12-31","recoveries":[{"amount":"8.496647058823505","group":"savings","through":"2022-12-31"}],"reserves":[]},"settled":[]},"warnings":[]}', '\xdcfd69d8f283880813233dfa98fcb099fe4a355647328bd76b4a15b76ba5edb6');
INSERT INTO public.gl_runs VALUES
	(1, 'd84634fc-6981-427d-b05c-740eb5ae72e5', 'open', 173, '[{"after":119,"through":155,"from":"2020-12-01","to":"2021-12-31"}]', '[{"after":155,"through":157,"from":"2022-01-01","to":"2022-05-01"}]', '[{"from":"2020-12-01","to":"2020-12-01","accounts":[["cash","open","gmm"]]},{"from":"2020-12-15","to":"2020-12-15","accounts":[["acquisition-asset","open","gmm"]]},{"from":"2020-12-01","to":"2020-12-01","accounts":[["lrc.pv","open","gmm"]]},{"from":"2020-12-15","to":"2020-12-15","accounts":[["expense.acquisition-impairment","open","gmm"]]},{"from":"2021-01-01","to":"2021-01-01","accounts":[["cash","open","gmm"]]},{"from":"2021-01-01","to":"2021-01-01","accounts":[["cash","open","vfa"]]},{"from":"2021-01-01","to":"2021-01-01","accounts":[["acquisition-asset","open","gmm"]]},{"from":"2021-01-01","to":"2021-01-01","accounts":[["lrc.pv","open","gmm"]]},{"from":"2021-01-01","to":"2021-01-01","accounts":[["lrc.pv","open","vfa"]]},{"from":"2021-01-01","to":"2021-01-01","accounts":[["lrc.csm","open","gmm"]]},{"from":"2021-01-01","to":"2021-01-01","accounts":[["lrc.csm","open","vfa"]]},{"from":"2021-03-01","to":"2021-03-01","accounts":[["cash","open","gmm"]]},{"from":"2021-03-01","to":"2021-03-01","accounts":[["expense.claims","open","gmm"]]},{"from":"2021-11-30","to":"2021-11-30","accounts":[["lic.pv","open","gmm"]]},{"from":"2021-11-30","to":"2021-11-30","accounts":[["expense.claims","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["cash","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["lrc.pv","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["lrc.pv","open","vfa"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["lrc.csm","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["lrc.csm","open","vfa"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["lic.pv","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["oci.finance","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["revenue.expected-claims","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["revenue.expected-claims","open","vfa"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["revenue.csm","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["revenue.csm","open","vfa"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["revenue.acquisition","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["expense.claims","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["expense.acquisition","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["finance.interest","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["finance.interest","open","vfa"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["finance.rate-change","open","gmm"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["finance.rate-change","open","vfa"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["finance.underlying","open","vfa"]]},{"from":"2021-12-31","to":"2021-12-31","accounts":[["finance.oci-transfer","open","gmm"]]}]', '{"id":"d84634fc-6981-427d-b05c-740eb5ae72e5","number":1,"entity":"open","to":"2021-12-31","position":"173","createdAt":"2026-12-20T00:38:52.916Z","createdBy":"admin","replaces":[],"batches":[{"id":"d84634fc-6981-427d-b05c-740eb5ae72e5-EUR","currency":"EUR","totals":{"entries":36,"lines":35,"debit":"2724.33","credit":"2724.33"}}],"sha256":{"json":"58a13780c8f0821e8a0a6dd154473073664aa3a50d70e214cf253da96033d522","csv":"251c77470dc0c5077884a10d4cb136435151bbb32044a323714aa783ac793a7f"}}', '{"id":"d84634fc-6981-427d-b05c-740eb5ae72e5","number":1,"entity":"open","to":"2021-12-31","position":"173","createdAt":"2026-12-20T00:38:52.916Z","createdBy":"admin","replaces":[],"batches":[{"id":"d84634fc-6981-427d-b05c-740eb5ae72e5-EUR","currency":"EUR","totals":{"entries":36,"lines":35,"debit":"2724.33","credit":"2724.33"},"lines":[{"line":1,"period":"2020-12","date":"2020-12-15","glAccount":"1000","glName":"Cash clearing","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-30.00"},{"line":2,"period":"2020-12","date":"2020-12-15","glAccount":"1100","glName":"Asset for acquisition cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-10.00"},{"line":3,"period":"2020-12","date":"2020-12-15","glAccount":"2100","glName":"Remaining coverage: present value of future cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"30.00"},{"line":4,"period":"2020-12","date":"2020-12-15","glAccount":"5040","glName":"Impairment of the asset for acquisition cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"10.00"},{"line":5,"period":"2021-01","date":"2021-01-01","glAccount":"1000","glName":"Cash clearing","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"900.00"},{"line":6,"period":"2021-01","date":"2021-01-01","glAccount":"1000","glName":"Cash clearing","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"900.00"},{"line":7,"period":"2021-01","date":"2021-01-01","glAccount":"1100","glName":"Asset for acquisition cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"10.00"},{"line":8,"period":"2021-01","date":"2021-01-01","glAccount":"2100","glName":"Remaining coverage: present value of future cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-574.65"},{"line":9,"period":"2021-01","date":"2021-01-01","glAccount":"2100","glName":"Remaining coverage: present value of future cash flows","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"-544.65"},{"line":10,"period":"2021-01","date":"2021-01-01","glAccount":"2120","glName":"Contractual service margin","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-335.35"},{"line":11,"period":"2021-01","date":"2021-01-01","glAccount":"2120","glName":"Contractual service margin","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"-355.35"},{"line":12,"period":"2021-03","date":"2021-03-01","glAccount":"1000","glName":"Cash clearing","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-17.00"},{"line":13,"period":"2021-03","date":"2021-03-01","glAccount":"5000","glName":"Incurred claims","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"17.00"},{"line":14,"period":"2021-11","date":"2021-11-30","glAccount":"2200","glName":"Incurred claims: present value of future cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-175.87"},{"line":15,"period":"2021-11","date":"2021-11-30","glAccount":"5000","glName":"Incurred claims","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"175.87"},{"line":16,"period":"2021-12","date":"2021-12-31","glAccount":"1000","glName":"Cash clearing","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"17.00"},{"line":17,"period":"2021-12","date":"2021-12-31","glAccount":"2100","glName":"Remaining coverage: present value of future cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"167.43"},{"line":18,"period":"2021-12","date":"2021-12-31","glAccount":"2100","glName":"Remaining coverage: present value of future cash flows","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"167.43"},{"line":19,"period":"2021-12","date":"2021-12-31","glAccount":"2120","glName":"Contractual service margin","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"100.60"},{"line":20,"period":"2021-12","date":"2021-12-31","glAccount":"2120","glName":"Contractual service margin","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"96.83"},{"line":21,"period":"2021-12","date":"2021-12-31","glAccount":"2200","glName":"Incurred claims: present value of future cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-3.27"},{"line":22,"period":"2021-12","date":"2021-12-31","glAccount":"3100","glName":"Insurance finance in other comprehensive income","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"7.89"},{"line":23,"period":"2021-12","date":"2021-12-31","glAccount":"4000","glName":"Expected claims","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-200.00"},{"line":24,"period":"2021-12","date":"2021-12-31","glAccount":"4000","glName":"Expected claims","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"-200.00"},{"line":25,"period":"2021-12","date":"2021-12-31","glAccount":"4030","glName":"Release of the CSM","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-117.37"},{"line":26,"period":"2021-12","date":"2021-12-31","glAccount":"4030","glName":"Release of the CSM","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"-129.26"},{"line":27,"period":"2021-12","date":"2021-12-31","glAccount":"4040","glName":"Recovery of acquisition cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-6.67"},{"line":28,"period":"2021-12","date":"2021-12-31","glAccount":"5000","glName":"Incurred claims","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-17.00"},{"line":29,"period":"2021-12","date":"2021-12-31","glAccount":"5030","glName":"Acquisition cash flows","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"6.67"},{"line":30,"period":"2021-12","date":"2021-12-31","glAccount":"6000","glName":"Interest accreted","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"44.72"},{"line":31,"period":"2021-12","date":"2021-12-31","glAccount":"6000","glName":"Interest accreted","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"27.23"},{"line":32,"period":"2021-12","date":"2021-12-31","glAccount":"6010","glName":"Changes in rates and financial assumptions","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"7.89"},{"line":33,"period":"2021-12","date":"2021-12-31","glAccount":"6010","glName":"Changes in rates and financial assumptions","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"5.34"},{"line":34,"period":"2021-12","date":"2021-12-31","glAccount":"6020","glName":"Changes in underlying items, taken by the margin","dimensions":{"model":"vfa","portfolio":"open"},"mappingVersion":0,"amount":"32.43"},{"line":35,"period":"2021-12","date":"2021-12-31","glAccount":"6040","glName":"Transferred to other comprehensive income","dimensions":{"model":"gmm","portfolio":"open"},"mappingVersion":0,"amount":"-7.89"}]}]}
', 'run,batch,line,entity,period,date,glAccount,glName,currency,debit,credit,amount,functionalCurrency,functionalAmount,mappingVersion,batchEntries,batchLines,batchDebit,batchCredit,dimension.model,dimension.portfolio1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,1,open,2020-12,2020-12-15,1000,Cash clearing,EUR,,30.00,-30.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,2,open,2020-12,2020-12-15,1100,Asset for acquisition cash flows,EUR,,10.00,-10.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,3,open,2020-12,2020-12-15,2100,Remaining coverage: present value of future cash flows,EUR,30.00,,30.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,4,open,2020-12,2020-12-15,5040,Impairment of the asset for acquisition cash flows,EUR,10.00,,10.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,5,open,2021-01,2021-01-01,1000,Cash clearing,EUR,900.00,,900.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,6,open,2021-01,2021-01-01,1000,Cash clearing,EUR,900.00,,900.00,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,7,open,2021-01,2021-01-01,1100,Asset for acquisition cash flows,EUR,10.00,,10.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,8,open,2021-01,2021-01-01,2100,Remaining coverage: present value of future cash flows,EUR,,574.65,-574.65,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,9,open,2021-01,2021-01-01,2100,Remaining coverage: present value of future cash flows,EUR,,544.65,-544.65,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,10,open,2021-01,2021-01-01,2120,Contractual service margin,EUR,,335.35,-335.35,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,11,open,2021-01,2021-01-01,2120,Contractual service margin,EUR,,355.35,-355.35,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,12,open,2021-03,2021-03-01,1000,Cash clearing,EUR,,17.00,-17.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,13,open,2021-03,2021-03-01,5000,Incurred claims,EUR,17.00,,17.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,14,open,2021-11,2021-11-30,2200,Incurred claims: present value of future cash flows,EUR,,175.87,-175.87,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,15,open,2021-11,2021-11-30,5000,Incurred claims,EUR,175.87,,175.87,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,16,open,2021-12,2021-12-31,1000,Cash clearing,EUR,17.00,,17.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,17,open,2021-12,2021-12-31,2100,Remaining coverage: present value of future cash flows,EUR,167.43,,167.43,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,18,open,2021-12,2021-12-31,2100,Remaining coverage: present value of future cash flows,EUR,167.43,,167.43,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,19,open,2021-12,2021-12-31,2120,Contractual service margin,EUR,100.60,,100.60,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,20,open,2021-12,2021-12-31,2120,Contractual service margin,EUR,96.83,,96.83,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,21,open,2021-12,2021-12-31,2200,Incurred claims: present value of future cash flows,EUR,,3.27,-3.27,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,22,open,2021-12,2021-12-31,3100,Insurance finance in other comprehensive income,EUR,7.89,,7.89,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,23,open,2021-12,2021-12-31,4000,Expected claims,EUR,,200.00,-200.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,24,open,2021-12,2021-12-31,4000,Expected claims,EUR,,200.00,-200.00,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,25,open,2021-12,2021-12-31,4030,Release of the CSM,EUR,,117.37,-117.37,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,26,open,2021-12,2021-12-31,4030,Release of the CSM,EUR,,129.26,-129.26,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,27,open,2021-12,2021-12-31,4040,Recovery of acquisition cash flows,EUR,,6.67,-6.67,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,28,open,2021-12,2021-12-31,5000,Incurred claims,EUR,,17.00,-17.00,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,29,open,2021-12,2021-12-31,5030,Acquisition cash flows,EUR,6.67,,6.67,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,30,open,2021-12,2021-12-31,6000,Interest accreted,EUR,44.72,,44.72,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,31,open,2021-12,2021-12-31,6000,Interest accreted,EUR,27.23,,27.23,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,32,open,2021-12,2021-12-31,6010,Changes in rates and financial assumptions,EUR,7.89,,7.89,,,0,36,35,2724.33,2724.33,gmm,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,33,open,2021-12,2021-12-31,6010,Changes in rates and financial assumptions,EUR,5.34,,5.34,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,34,open,2021-12,2021-12-31,6020,"Changes in underlying items, taken by the margin",EUR,32.43,,32.43,,,0,36,35,2724.33,2724.33,vfa,open1,d84634fc-6981-427d-b05c-740eb5ae72e5-EUR,35,open,2021-12,2021-12-31,6040,Transferred to other comprehensive income,EUR,,7.89,-7.89,,,0,36,35,2724.33,2724.33,gmm,open');
INSERT INTO public.group_totals VALUES
	('travel', '2021-12-01', 'revenue.paa', -50000.00, -50000.00),
	('with-profits', '2021-12-01', 'finance.rate-change', 4230.39, 4230.39),
	('with-profits', '2021-12-01', 'oci.finance', 4230.39, 4230.39),
	('term-life', '2023-12-01', 'lrc.pv', 10000.00, 10000.00),
	('marine', '2022-12-01', 'cash', -40000.00, -34000.00),
	('with-profits', '2022-12-01', 'lrc.csm', 1980.00, 1980.00),
	('term-life', '2021-12-01', 'cash', -46000.00, -46000.00),
	('with-profits', '2021-12-01', 'lrc.pv', -14230.39, -14230.39),
	('travel', '2022-01-01', 'cash', -7400.00, -7400.00),
	('term-life', '2022-12-01', 'revenue.csm', -6000.00, -6000.00),
	('travel', '2021-08-01', 'cash', -30000.00, -30000.00),
	('term-life', '2023-12-01', 'lic.pv', 0.00, 0.00),
	('marine', '2022-12-01', 'finance.fx', 0.00, -2500.00),
	('travel', '2022-01-01', 'expense.claims', -600.00, -600.00),
	('term-life', '2023-12-01', 'expense.claims', 10000.00, 10000.00),
	('marine', '2022-12-01', 'expense.claims', 40000.00, 34000.00),
	('marine', '2021-12-01', 'revenue.expected-claims', -40000.00, -36000.00),
	('marine', '2021-12-01', 'lrc.pv', 40000.00, 28000.00),
	('term-life', '2022-12-01', 'revenue.expected-claims', -10000.00, -10000.00),
	('term-life', '2022-12-01', 'lrc.pv', 10000.00, 10000.00),
	('marine', '2022-12-01', 'lic.pv', 0.00, 0.00),
	('marine', '2022-12-01', 'lrc.pv', 40000.00, 36000.00),
	('with-profits', '2021-12-01', 'lrc.csm', 1600.00, 1600.00),
	('with-profits', '2022-12-01', 'revenue.csm', -2420.00, -2420.00),
	('travel', '2021-12-01', 'lrc.unearned', 50000.00, 50000.00),
	('marine', '2022-12-01', 'lrc.csm', 10000.00, 9000.00),
	('term-life', '2021-01-01', 'cash', 90000.00, 90000.00),
	('travel', '2021-08-01', 'lic.pv', 0.00, 0.00),
	('marine', '2021-01-01', 'cash', 100000.00, 80000.00),
	('marine', '2022-12-01', 'revenue.csm', -10000.00, -8500.00),
	('marine', '2021-12-01', 'lrc.csm', 10000.00, 7000.00),
	('term-life', '2023-12-01', 'lrc.csm', 6000.00, 6000.00),
	('term-life', '2021-01-01', 'lrc.pv', -60000.00, -60000.00),
	('marine', '2021-01-01', 'lrc.csm', -20000.00, -16000.00),
	('travel', '2021-08-01', 'expense.claims', 30000.00, 30000.00),
	('term-life', '2023-12-01', 'cash', -10000.00, -10000.00),
	('marine', '2021-12-01', 'revenue.csm', -10000.00, -9000.00),
	('marine', '2021-12-01', 'expense.claims', 40000.00, 36000.00),
	('term-life', '2021-12-01', 'lic.pv', 0.00, 0.00),
	('term-life', '2021-12-01', 'lrc.pv', 40000.00, 40000.00),
	('travel', '2022-01-01', 'lic.pv', 8000.00, 8000.00),
	('term-life', '2021-12-01', 'expense.claims', 20000.00, 20000.00),
	('with-profits', '2022-12-01', 'finance.oci-transfer', 1988.49, 1988.49),
	('with-profits', '2023-12-01', 'lic.pv', 0.00, 0.00),
	('term-life', '2021-12-01', 'lrc.csm', 18000.00, 18000.00),
	('term-life', '2022-12-01', 'lrc.csm', 6000.00, 6000.00),
	('with-profits', '2022-12-01', 'lrc.pv', -5711.51, -5711.51),
	('with-profits', '2022-12-01', 'finance.interest', 6151.51, 6151.51),
	('marine', '2021-01-01', 'lrc.pv', -80000.00, -64000.00),
	('term-life', '2021-12-01', 'revenue.csm', -12000.00, -12000.00),
	('with-profits', '2023-12-01', 'cash', -125939.00, -125939.00),
	('with-profits', '2021-12-01', 'revenue.csm', -2200.00, -2200.00),
	('term-life', '2023-12-01', 'revenue.expected-claims', -10000.00, -10000.00),
	('term-life', '2022-12-01', 'cash', -10000.00, -10000.00),
	('with-profits', '2022-12-01', 'oci.finance', -1988.49, -1988.49),
	('term-life', '2022-12-01', 'lic.pv', 0.00, 0.00),
	('travel', '2021-01-01', 'lrc.unearned', -50000.00, -50000.00),
	('with-profits', '2021-01-01', 'cash', 106000.00, 106000.00),
	('travel', '2021-12-01', 'expense.claims', 8000.00, 8000.00),
	('term-life', '2021-12-01', 'revenue.expected-claims', -20000.00, -20000.00),
	('term-life', '2022-12-01', 'expense.claims', 10000.00, 10000.00),
	('term-life', '2023-12-01', 'revenue.csm', -6000.00, -6000.00),
	('term-life', '2021-01-01', 'lrc.csm', -30000.00, -30000.00),
	('marine', '2021-12-01', 'cash', -40000.00, -36000.00),
	('marine', '2021-12-01', 'lic.pv', 0.00, 0.00),
	('travel', '2021-01-01', 'cash', 50000.00, 50000.00),
	('marine', '2021-12-01', 'finance.fx', 0.00, 10000.00),
	('with-profits', '2021-12-01', 'finance.interest', 10600.00, 10600.00),
	('with-profits', '2021-01-01', 'lrc.pv', -100000.00, -100000.00),
	('marine', '2022-12-01', 'revenue.expected-claims', -40000.00, -34000.00),
	('travel', '2021-12-01', 'lic.pv', -8000.00, -8000.00),
	('with-profits', '2021-12-01', 'finance.oci-transfer', -4230.39, -4230.39),
	('with-profits', '2021-01-01', 'lrc.csm', -6000.00, -6000.00),
	('unit-linked', '2022-12-01', 'lic.pv', 0.00, 0.00),
	('household', '2022-06-01', 'expense.acquisition', 7000.00, 7000.00),
	('unit-linked', '2021-12-01', 'expense.expenses', 600.00, 600.00),
	('annuities', '2023-12-01', 'lrc.csm', 4080.00, 4080.00),
	('property-treaty', '2022-12-01', 'cash', 20000.00, 20000.00),
	('annuities', '2021-12-01', 'equity.transition', 110000.00, 110000.00),
	('property', '2022-12-01', 'expense.claims', 50000.00, 50000.00),
	('unit-linked', '2021-12-01', 'lic.pv', 0.00, 0.00),
	('unit-linked', '2022-12-01', 'investment.income', -2200.00, -2200.00),
	('annuities', '2022-12-01', 'cash', -51000.00, -51000.00),
	('unit-linked', '2021-12-01', 'revenue.csm', -2161.54, -2161.54),
	('property', '2022-12-01', 'lrc.loss-component', 5000.00, 5000.00),
	('property', '2021-12-01', 'lrc.loss-component-offset', -5000.00, -5000.00),
	('property-treaty', '2021-12-01', 'held.lrc.csm', -2500.00, -2500.00),
	('annuities', '2023-12-01', 'revenue.csm', -4161.60, -4161.60),
	('with-profits', '2023-12-01', 'lrc.pv', 119941.90, 119941.90),
	('household', '2022-09-01', 'lic.pv', 0.00, 0.00),
	('annuities', '2022-12-01', 'finance.rate-change', -495.15, -495.15),
	('property-treaty', '2021-12-01', 'cash', 20000.00, 20000.00),
	('household', '2021-12-01', 'lic.pv', -20000.00, -20000.00),
	('annuities', '2023-12-01', 'lrc.ra', 1000.00, 1000.00),
	('property', '2021-01-01', 'cash', 90000.00, 90000.00),
	('unit-linked', '2021-12-01', 'finance.underlying', 454.74, 454.74),
	('annuities', '2022-12-01', 'revenue.expected-claims', -51000.00, -51000.00),
	('motor', '2022-12-01', 'lic.ra', 1500.00, 1500.00),
	('unit-linked', '2022-12-01', 'expense.expenses', 600.00, 600.00),
	('motor', '2021-10-01', 'expense.claims', 18000.00, 18000.00),
	('annuities', '2023-12-01', 'finance.interest', 1596.75, 1596.75),
	('property-treaty', '2021-12-01', 'held.lic.pv', 0.00, 0.00),
	('annuities', '2023-12-01', 'revenue.ra', -1000.00, -1000.00),
	('property-treaty', '2022-12-01', 'held.lrc.loss-recovery-offset', 2000.00, 2000.00),
	('property', '2021-01-01', 'lrc.loss-component', -10000.00, -10000.00),
	('annuities', '2023-12-01', 'finance.oci-transfer', -495.15, -495.15),
	('annuities', '2021-12-01', 'lrc.csm', -8000.00, -8000.00),
	('property-treaty', '2021-01-01', 'held.lrc.pv', 40000.00, 40000.00),
	('property-treaty', '2021-12-01', 'held.revenue.csm', 2500.00, 2500.00),
	('property-treaty', '2021-12-01', 'held.lrc.loss-recovery', -2000.00, -2000.00),
	('household', '2022-12-01', 'revenue.paa', -15000.00, -15000.00),
	('household', '2022-12-01', 'lrc.unearned', 11500.00, 11500.00),
	('property-treaty', '2021-12-01', 'held.lrc.pv', -20000.00, -20000.00),
	('motor', '2021-12-01', 'expense.acquisition', 6000.00, 6000.00),
	('property', '2021-01-01', 'expense.onerous', 10000.00, 10000.00),
	('motor', '2021-12-01', 'expense.claims', 26500.00, 26500.00),
	('property-treaty', '2022-12-01', 'held.lrc.csm', -2500.00, -2500.00),
	('unit-linked', '2021-01-01', 'cash', 100000.00, 100000.00),
	('annuities', '2023-12-01', 'expense.claims', 52020.00, 52020.00),
	('property', '2021-12-01', 'lrc.loss-component', 5000.00, 5000.00),
	('unit-linked', '2021-12-01', 'lrc.pv', -8945.26, -8945.26),
	('household', '2022-06-01', 'cash', -20000.00, -20000.00),
	('motor', '2022-04-01', 'lic.pv', 0.00, 0.00),
	('property-treaty', '2022-12-01', 'held.revenue.loss-component', -2000.00, -2000.00),
	('property-treaty', '2022-12-01', 'held.revenue.expected-claims', 20000.00, 20000.00),
	('property', '2022-12-01', 'lrc.loss-component-offset', -5000.00, -5000.00),
	('unit-linked', '2022-12-01', 'cash', -104990.00, -104990.00),
	('property', '2021-12-01', 'lic.pv', 0.00, 0.00),
	('property-treaty', '2022-12-01', 'held.lrc.loss-recovery', -2000.00, -2000.00),
	('household', '2022-06-01', 'lic.pv', 20000.00, 20000.00),
	('household', '2022-09-01', 'expense.claims', 70000.00, 70000.00),
	('property-treaty', '2021-12-01', 'held.revenue.expected-claims', 20000.00, 20000.00),
	('household', '2022-09-01', 'cash', -70000.00, -70000.00),
	('unit-linked', '2021-01-01', 'lrc.pv', -96131.66, -96131.66),
	('household', '2022-06-01', 'lrc.unearned', 83000.00, 83000.00),
	('property', '2021-12-01', 'revenue.loss-component', 5000.00, 5000.00),
	('property', '2022-12-01', 'revenue.loss-component', 5000.00, 5000.00),
	('annuities', '2022-12-01', 'expense.claims', 51000.00, 51000.00),
	('motor', '2022-12-01', 'revenue.paa', -60000.00, -60000.00),
	('annuities', '2023-12-01', 'revenue.expected-claims', -52020.00, -52020.00),
	('property', '2021-01-01', 'lrc.pv', -100000.00, -100000.00),
	('property', '2022-12-01', 'lic.pv', 0.00, 0.00),
	('property', '2022-12-01', 'lrc.pv', 50000.00, 50000.00),
	('unit-linked', '2021-12-01', 'lrc.csm', 1706.80, 1706.80),
	('annuities', '2023-12-01', 'lrc.pv', 50504.85, 50504.85),
	('property-treaty', '2021-12-01', 'held.lrc.loss-recovery-offset', 2000.00, 2000.00),
	('annuities', '2022-12-01', 'finance.oci-transfer', 495.15, 495.15),
	('with-profits', '2023-12-01', 'finance.oci-transfer', 2241.90, 2241.90),
	('property', '2021-12-01', 'revenue.expected-claims', -50000.00, -50000.00),
	('motor', '2021-10-01', 'cash', -18000.00, -18000.00),
	('unit-linked', '2021-12-01', 'cash', 9400.00, 9400.00),
	('motor', '2021-10-01', 'lic.pv', 0.00, 0.00),
	('motor', '2022-12-01', 'finance.interest', 500.00, 500.00),
	('annuities', '2022-12-01', 'revenue.ra', -1000.00, -1000.00),
	('property-treaty', '2021-01-01', 'held.lrc.loss-recovery-offset', -4000.00, -4000.00),
	('unit-linked', '2021-12-01', 'finance.interest', 3845.26, 3845.26),
	('motor', '2022-12-01', 'cash', -24000.00, -24000.00),
	('property-treaty', '2021-12-01', 'held.revenue.loss-component', -2000.00, -2000.00),
	('annuities', '2021-12-01', 'lrc.ra', -2000.00, -2000.00),
	('motor', '2022-12-01', 'lrc.unearned', 54000.00, 54000.00),
	('annuities', '2021-12-01', 'lrc.pv', -100000.00, -100000.00),
	('household', '2021-12-01', 'equity.transition', 114500.00, 114500.00),
	('annuities', '2022-12-01', 'lrc.csm', 3920.00, 3920.00),
	('property-treaty', '2022-12-01', 'held.lic.pv', 0.00, 0.00),
	('property-treaty', '2021-12-01', 'held.expense.loss-component', 2000.00, 2000.00),
	('with-profits', '2023-12-01', 'finance.interest', 6239.10, 6239.10),
	('motor', '2021-07-01', 'cash', 108000.00, 108000.00),
	('motor', '2021-12-01', 'lrc.unearned', 54000.00, 54000.00),
	('motor', '2021-12-01', 'lic.pv', -25000.00, -25000.00),
	('property-treaty', '2022-12-01', 'held.lrc.pv', -20000.00, -20000.00),
	('motor', '2022-12-01', 'expense.acquisition', 6000.00, 6000.00),
	('motor', '2022-04-01', 'expense.claims', 41000.00, 41000.00),
	('motor', '2021-07-01', 'lrc.unearned', -108000.00, -108000.00),
	('household', '2021-12-01', 'lrc.unearned', -94500.00, -94500.00),
	('annuities', '2023-12-01', 'oci.finance', 495.15, 495.15),
	('motor', '2022-12-01', 'expense.past-service', -3000.00, -3000.00),
	('unit-linked', '2021-12-01', 'revenue.expected-expenses', -600.00, -600.00),
	('motor', '2022-12-01', 'lic.pv', 25000.00, 25000.00),
	('annuities', '2023-12-01', 'lic.pv', 0.00, 0.00),
	('annuities', '2022-12-01', 'lrc.ra', 1000.00, 1000.00),
	('unit-linked', '2022-12-01', 'lrc.pv', 105076.92, 105076.92),
	('annuities', '2022-12-01', 'lic.pv', 0.00, 0.00),
	('property', '2021-12-01', 'expense.loss-component', -5000.00, -5000.00),
	('with-profits', '2023-12-01', 'revenue.csm', -2662.00, -2662.00),
	('property-treaty', '2022-12-01', 'held.expense.claims', -20000.00, -20000.00),
	('property', '2021-12-01', 'lrc.pv', 50000.00, 50000.00),
	('property-treaty', '2021-01-01', 'cash', -41000.00, -41000.00),
	('property', '2021-12-01', 'cash', -50000.00, -50000.00),
	('property-treaty', '2022-12-01', 'held.revenue.csm', 2500.00, 2500.00),
	('property-treaty', '2021-01-01', 'held.expense.onerous', -4000.00, -4000.00),
	('unit-linked', '2021-12-01', 'finance.rate-change', 5700.00, 5700.00),
	('motor', '2022-04-01', 'cash', -41000.00, -41000.00),
	('property-treaty', '2021-01-01', 'held.lrc.loss-recovery', 4000.00, 4000.00),
	('property-treaty', '2021-01-01', 'held.lrc.csm', 5000.00, 5000.00),
	('annuities', '2023-12-01', 'cash', -52020.00, -52020.00),
	('property', '2021-01-01', 'lrc.loss-component-offset', 10000.00, 10000.00),
	('annuities', '2022-12-01', 'revenue.csm', -4080.00, -4080.00),
	('property', '2022-12-01', 'revenue.expected-claims', -50000.00, -50000.00),
	('annuities', '2022-12-01', 'finance.interest', 2160.00, 2160.00),
	('motor', '2021-12-01', 'lic.ra', -1500.00, -1500.00),
	('annuities', '2022-12-01', 'oci.finance', -495.15, -495.15),
	('with-profits', '2023-12-01', 'oci.finance', -2241.90, -2241.90),
	('with-profits', '2023-12-01', 'lrc.csm', 2420.00, 2420.00),
	('property-treaty', '2021-12-01', 'held.expense.claims', -20000.00, -20000.00),
	('property', '2022-12-01', 'cash', -50000.00, -50000.00),
	('household', '2022-12-01', 'expense.acquisition', 3500.00, 3500.00),
	('annuities', '2022-12-01', 'lrc.pv', 49495.15, 49495.15),
	('property', '2021-12-01', 'expense.claims', 50000.00, 50000.00),
	('motor', '2021-12-01', 'revenue.paa', -60000.00, -60000.00),
	('property', '2022-12-01', 'expense.loss-component', -5000.00, -5000.00),
	('unit-linked', '2021-01-01', 'lrc.csm', -3868.34, -3868.34),
	('unit-linked', '2021-12-01', 'investment.income', -10000.00, -10000.00),
	('household', '2022-06-01', 'revenue.paa', -90000.00, -90000.00),
	('property-treaty', '2022-12-01', 'held.expense.loss-component', 2000.00, 2000.00),
	('unit-linked', '2022-12-01', 'revenue.csm', -2248.46, -2248.46),
	('term', '2021-03-01', 'lic.pv', 0.00, 0.00),
	('term', '2020-12-01', 'expense.acquisition-impairment', 10.00, 10.00),
	('fund', '2021-01-01', 'lrc.csm', -355.35, -355.35),
	('term', '2021-12-01', 'lrc.pv', 167.43, 167.43),
	('term', '2021-11-01', 'expense.claims', 175.87, 175.87),
	('fund', '2021-01-01', 'cash', 900.00, 900.00),
	('term', '2021-12-01', 'expense.acquisition', 6.67, 6.67),
	('health', '2021-06-01', 'revenue.expected-claims', -15000.00, -15000.00),
	('term', '2020-12-01', 'acquisition-asset', -10.00, -10.00),
	('unit-linked', '2022-12-01', 'revenue.expected-expenses', -600.00, -600.00),
	('term', '2021-12-01', 'lic.pv', -3.27, -3.27),
	('health', '2021-06-01', 'lrc.csm', 10000.00, 10000.00),
	('term', '2021-12-01', 'lrc.csm', 100.60, 100.60),
	('health', '2021-12-01', 'expense.claims', 15000.00, 15000.00),
	('term', '2021-01-01', 'acquisition-asset', 10.00, 10.00),
	('fund', '2021-12-01', 'finance.underlying', 32.43, 32.43),
	('term', '2021-01-01', 'cash', 900.00, 900.00),
	('unit-linked', '2022-12-01', 'finance.underlying', -2003.08, -2003.08),
	('health', '2021-12-01', 'cash', -15000.00, -15000.00),
	('term', '2021-12-01', 'finance.interest', 44.72, 44.72),
	('term', '2021-12-01', 'revenue.acquisition', -6.67, -6.67),
	('term', '2021-12-01', 'cash', 17.00, 17.00),
	('term', '2021-03-01', 'cash', -17.00, -17.00),
	('health', '2021-12-01', 'lic.pv', 0.00, 0.00),
	('fund', '2021-01-01', 'lrc.pv', -544.65, -544.65),
	('health', '2021-01-01', 'lrc.pv', -60000.00, -60000.00),
	('term', '2021-12-01', 'oci.finance', 7.89, 7.89),
	('term', '2021-12-01', 'revenue.expected-claims', -200.00, -200.00),
	('health', '2021-06-01', 'lic.pv', 0.00, 0.00),
	('health', '2021-01-01', 'lrc.csm', -40000.00, -40000.00),
	('fund', '2021-12-01', 'revenue.csm', -129.26, -129.26),
	('term', '2021-12-01', 'expense.claims', -17.00, -17.00),
	('term', '2021-12-01', 'revenue.csm', -117.37, -117.37),
	('fund', '2021-12-01', 'lrc.pv', 167.43, 167.43),
	('unit-linked', '2022-12-01', 'finance.interest', 4203.08, 4203.08),
	('term', '2021-11-01', 'lic.pv', -175.87, -175.87),
	('term', '2021-01-01', 'lrc.csm', -335.35, -335.35),
	('fund', '2021-12-01', 'finance.interest', 27.23, 27.23),
	('term', '2021-03-01', 'expense.claims', 17.00, 17.00),
	('health', '2021-06-01', 'lrc.pv', 15000.00, 15000.00),
	('health', '2021-12-01', 'lrc.csm', 16000.00, 16000.00),
	('unit-linked', '2022-12-01', 'lrc.csm', 2161.54, 2161.54),
	('fund', '2021-12-01', 'lrc.csm', 96.83, 96.83),
	('fund', '2021-12-01', 'revenue.expected-claims', -200.00, -200.00),
	('term', '2020-12-01', 'lrc.pv', 30.00, 30.00),
	('health', '2021-06-01', 'expense.claims', 15000.00, 15000.00),
	('term', '2020-12-01', 'cash', -30.00, -30.00),
	('health', '2021-12-01', 'lrc.pv', 3000.00, 3000.00),
	('health', '2021-01-01', 'cash', 100000.00, 100000.00),
	('health', '2021-12-01', 'revenue.csm', -4000.00, -4000.00),
	('health', '2021-06-01', 'revenue.csm', -10000.00, -10000.00),
	('term', '2021-01-01', 'lrc.pv', -574.65, -574.65),
	('fund', '2021-12-01', 'finance.rate-change', 5.34, 5.34),
	('term', '2021-12-01', 'finance.rate-change', 7.89, 7.89),
	('term', '2021-12-01', 'finance.oci-transfer', -7.89, -7.89),
	('health', '2021-12-01', 'revenue.expected-claims', -15000.00, -15000.00),
	('health', '2021-06-01', 'cash', -15000.00, -15000.00),
	('cover', '2022-12-01', 'held.finance.interest', -15.49, -15.49),
	('renewals', '2021-12-01', 'acquisition-asset', 50.00, 50.00),
	('savings', '2022-12-01', 'revenue.expected-claims', -200.00, -200.00),
	('cover', '2022-12-01', 'held.finance.rate-change', -1.86, -1.86),
	('savings', '2021-12-01', 'equity.transition', 345.00, 345.00),
	('cover', '2022-12-01', 'held.revenue.loss-component', -8.84, -8.84),
	('savings', '2021-12-01', 'oci.finance', 12.22, 12.22),
	('savings', '2021-12-01', 'lrc.loss-component-offset', 33.33, 33.33),
	('savings', '2022-12-01', 'revenue.loss-component', 17.68, 17.68),
	('renewals', '2021-12-01', 'equity.transition', -50.00, -50.00),
	('term', '2022-01-01', 'cash', 12.34, 12.34),
	('cover', '2021-12-01', 'held.lrc.loss-recovery-offset', -16.66, -16.66),
	('savings', '2021-12-01', 'acquisition-asset', 20.00, 20.00),
	('expired', '2021-12-01', 'lrc.csm', -7.00, -7.00),
	('savings', '2022-12-01', 'lrc.pv', 183.05, 183.05),
	('cover', '2021-12-01', 'held.lrc.csm', 10.00, 10.00),
	('term', '2022-05-01', 'cash', -40.00, -40.00),
	('savings', '2022-12-01', 'finance.interest', 15.09, 15.09),
	('expired', '2022-12-01', 'revenue.csm', -7.28, -7.28),
	('cover', '2022-12-01', 'held.revenue.expected-claims', 200.00, 200.00),
	('savings', '2022-12-01', 'expense.loss-component', -17.68, -17.68),
	('cover', '2022-12-01', 'held.lrc.pv', -183.05, -183.05),
	('cover', '2022-12-01', 'held.revenue.csm', 5.20, 5.20),
	('cover', '2022-12-01', 'held.expense.loss-component', 8.84, 8.84),
	('term', '2022-01-01', 'lrc.pv', -12.34, -12.34),
	('cover', '2022-12-01', 'held.lrc.csm', -4.80, -4.80),
	('savings', '2021-12-01', 'lrc.pv', -377.22, -377.22),
	('expired', '2021-12-01', 'equity.transition', 7.00, 7.00),
	('savings', '2022-12-01', 'lrc.loss-component-offset', -16.34, -16.34),
	('term', '2022-05-01', 'lic.pv', 40.00, 40.00),
	('cover', '2021-12-01', 'equity.transition', -387.22, -387.22),
	('expired', '2022-12-01', 'lrc.csm', 7.00, 7.00),
	('cover', '2021-12-01', 'held.lrc.pv', 377.22, 377.22),
	('cover', '2022-12-01', 'held.lrc.loss-recovery', -8.17, -8.17),
	('savings', '2022-12-01', 'finance.oci-transfer', 1.37, 1.37),
	('savings', '2022-12-01', 'finance.rate-change', 1.86, 1.86),
	('cover', '2022-12-01', 'held.lrc.loss-recovery-offset', 8.17, 8.17),
	('expired', '2022-12-01', 'finance.interest', 0.28, 0.28),
	('cover', '2021-12-01', 'held.lrc.loss-recovery', 16.66, 16.66),
	('savings', '2022-12-01', 'lrc.loss-component', 16.34, 16.34),
	('savings', '2021-12-01', 'lrc.loss-component', -33.33, -33.33),
	('savings', '2022-12-01', 'oci.finance', -1.37, -1.37);
INSERT INTO public.groups VALUES
	('term-life', 2, '2021-01-01', 'term-life-insurer', 'term-life', '2021', 'issued', 'gmm', 'EUR', '{}'),
	('travel', 15, '2021-01-01', 'travel-insurer', 'travel', '2021', 'issued', 'paa', 'EUR', '{}'),
	('marine', 28, '2021-01-01', 'marine-insurer', 'marine', '2021', 'issued', 'gmm', 'USD', '{}'),
	('with-profits', 40, '2021-01-01', 'with-profits-insurer', 'with-profits', '2021', 'issued', 'gmm', 'EUR', '{}'),
	('household', 52, '2021-12-31', 'household-insurer', 'household', '2021', 'issued', 'paa', 'EUR', '{}'),
	('motor', 61, '2021-07-01', 'motor-insurer', 'motor', '2021', 'issued', 'paa', 'EUR', '{}'),
	('property', 75, '2021-01-01', 'property-insurer', 'property', '2021', 'issued', 'gmm', 'EUR', '{}'),
	('property-treaty', 76, '2021-01-01', 'property-insurer', 'property', '2021', 'held', 'gmm', 'EUR', '{property}'),
	('annuities', 92, '2021-12-31', 'annuities-insurer', 'annuities', '2010', 'issued', 'gmm', 'EUR', '{}'),
	('unit-linked', 101, '2021-01-01', 'unit-linked-insurer', 'unit-linked', '2021', 'issued', 'vfa', 'EUR', '{}'),
	('health', 118, '2021-01-01', 'health-insurer', 'health', '2021', 'issued', 'gmm', 'EUR', '{}'),
	('term', 129, '2020-12-01', 'open', 'open', '2021', 'issued', 'gmm', 'EUR', '{}'),
	('fund', 130, '2021-01-01', 'open', 'open', '2021', 'issued', 'vfa', 'EUR', '{}'),
	('savings', 152, '2021-12-31', 'loaded', 'loaded', '2019', 'issued', 'gmm', 'EUR', '{}'),
	('renewals', 155, '2021-12-31', 'loaded', 'loaded', '2019', 'issued', 'gmm', 'EUR', '{}'),
	('expired', 158, '2021-12-31', 'loaded', 'loaded', '2019', 'issued', 'gmm', 'EUR', '{}'),
	('cover', 161, '2021-12-31', 'loaded', 'loaded', '2019', 'held', 'gmm', 'EUR', '{savings}');
INSERT INTO public.ledger VALUES
	('9308867b-7d3c-4c52-a225-54217cd7a79f', true);
INSERT INTO public.migrations VALUES
	(1, 1797000000000, 'Books1797000000000'),
	(2, 1797000300000, 'Kafka1797000300000'),
	(3, 1797000400000, 'GeneralLedger1797000400000'),
	(4, 1797000600000, 'CurveRecipes1797000600000'),
	(5, 1797000700000, 'ActuarialInputs1797000700000'),
	(6, 1797000900000, 'Audit1797000900000'),
	(7, 1797700000000, 'OpeningState1797700000000');
INSERT INTO public.portfolio_totals VALUES
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.pv', 'lrc.csm', 30000.00, 30000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-08-10', 'claim', 'expense.claims', 'lic.pv', 30000.00, 30000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'lrc.pv', 'lic.pv', 125939.00, 125939.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'derecognition', 'lrc.csm', 'lrc.pv', 6000.00, 6000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-01-01', 'consideration', 'lrc.pv', 'cash', -90000.00, -90000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-01-01', 'premium', 'cash', 'lrc.pv', 106000.00, 106000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'claim', 'expense.claims', 'lic.pv', 40000.00, 34000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'claim', 'cash', 'lic.pv', -40000.00, -34000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'claim', 'lic.pv', 'expense.claims', -40000.00, -34000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'lic.pv', 'expense.claims', -20000.00, -20000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'derecognition', 'lrc.pv', 'lrc.csm', -6000.00, -6000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'interest', 'finance.interest', 'lrc.pv', 10000.00, 10000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'lic.pv', 'lrc.pv', -125939.00, -125939.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'expense.claims', 'lic.pv', 10000.00, 10000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'claim', 'cash', 'lic.pv', -40000.00, -36000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -10000.00, -9000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -6000.00, -6000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -2200.00, -2200.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2022-12-31', 'oci', 'finance.oci-transfer', 'oci.finance', 1988.49, 1988.49),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -40000.00, -34000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-08-10', 'claim', 'lic.pv', 'cash', 30000.00, 30000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-01-01', 'premium', 'cash', 'lrc.unearned', 50000.00, 50000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'exchange-difference', 'finance.fx', 'lrc.csm', 0.00, 2000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -12000.00, -12000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 40000.00, 34000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'exchange-difference', 'lrc.pv', 'finance.fx', 0.00, -8000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'exchange-difference', 'lrc.csm', 'finance.fx', 0.00, 500.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'lic.pv', 'cash', 10000.00, 10000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-01-01', 'new-business', 'lrc.csm', 'lrc.pv', -20000.00, -16000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'claim', 'lic.pv', 'cash', 40000.00, 36000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-08-10', 'claim', 'lic.pv', 'expense.claims', -30000.00, -30000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'expense.claims', 'lic.pv', 20000.00, 20000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 10000.00, 8500.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'rate-change', 'lrc.pv', 'finance.rate-change', -4230.39, -4230.39),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -40000.00, -36000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -20000.00, -20000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -10000.00, -10000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -2420.00, -2420.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 6000.00, 6000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2022-01-25', 'claim', 'cash', 'lic.pv', -7400.00, -7400.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'cash', 'lic.pv', -10000.00, -10000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'lic.pv', 'cash', 10000.00, 10000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-01-01', 'premium', 'lrc.unearned', 'cash', -50000.00, -50000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2023-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -6000.00, -6000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'exchange-difference', 'finance.fx', 'lrc.pv', 0.00, 8000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-08-10', 'claim', 'cash', 'lic.pv', -30000.00, -30000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'interest', 'lrc.pv', 'finance.interest', -10000.00, -10000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-01-01', 'consideration', 'cash', 'lrc.pv', 90000.00, 90000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'lrc.pv', 'finance.interest', -5711.51, -5711.51),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'exchange-difference', 'lrc.pv', 'finance.fx', 0.00, 2000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'claim', 'expense.claims', 'lic.pv', 40000.00, 36000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'finance.interest', 'lrc.csm', 440.00, 440.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2022-01-01', 'adjustment', 'expense.claims', '', -8000.00, -8000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2023-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 6000.00, 6000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.csm', 'lrc.pv', -6000.00, -6000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-12-31', 'premium-allocation', 'lrc.unearned', 'revenue.paa', 50000.00, 50000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2022-01-25', 'claim', 'expense.claims', 'lic.pv', 7400.00, 7400.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'claim', 'lic.pv', 'expense.claims', -40000.00, -36000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 2200.00, 2200.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'rate-change', 'finance.rate-change', 'lrc.pv', 4230.39, 4230.39),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.csm', 'lrc.pv', -30000.00, -30000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'lic.pv', 'expense.claims', -10000.00, -10000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 12000.00, 12000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'exchange-difference', 'finance.fx', 'lrc.pv', 0.00, -2000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'lic.pv', 'cash', 125939.00, 125939.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2023-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -10000.00, -10000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.pv', 'lrc.csm', 6000.00, 6000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 40000.00, 36000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'cash', 'lic.pv', -125939.00, -125939.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 10000.00, 10000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'finance.interest', 'lrc.pv', 5711.51, 5711.51),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-12-31', 'premium-allocation', 'revenue.paa', 'lrc.unearned', -50000.00, -50000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-01-01', 'premium', 'lrc.pv', 'cash', -100000.00, -80000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2023-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 10000.00, 10000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -10000.00, -8500.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'claim', 'lic.pv', 'cash', 40000.00, 34000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-01-01', 'new-business', 'lrc.pv', 'lrc.csm', 20000.00, 16000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-12-31', 'adjustment', 'lic.pv', '', -8000.00, -8000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'consideration', 'lrc.pv', 'cash', 26000.00, 26000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-01-01', 'premium', 'lrc.pv', 'cash', -106000.00, -106000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'lrc.csm', 'finance.interest', -440.00, -440.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 10000.00, 9000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'cash', 'lic.pv', -20000.00, -20000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'oci', 'finance.oci-transfer', 'oci.finance', -4230.39, -4230.39),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-01-01', 'premium', 'cash', 'lrc.pv', 100000.00, 80000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2021-12-31', 'exchange-difference', 'lrc.csm', 'finance.fx', 0.00, -2000.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2022-01-25', 'claim', 'lic.pv', 'expense.claims', -7400.00, -7400.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'lic.pv', 'expense.claims', -10000.00, -10000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 2420.00, 2420.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'interest', 'lrc.csm', 'finance.interest', -600.00, -600.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2022-01-25', 'claim', 'lic.pv', 'cash', 7400.00, 7400.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'consideration', 'cash', 'lrc.pv', -26000.00, -26000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'oci', 'oci.finance', 'finance.oci-transfer', 4230.39, 4230.39),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2022-12-31', 'oci', 'oci.finance', 'finance.oci-transfer', -1988.49, -1988.49),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2021-12-31', 'adjustment', 'expense.claims', '', 8000.00, 8000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'lic.pv', 'cash', 20000.00, 20000.00),
	('marine-insurer', 'marine', 'issued', 'gmm', 'USD', '2022-12-31', 'exchange-difference', 'finance.fx', 'lrc.csm', 0.00, -500.00),
	('travel-insurer', 'travel', 'issued', 'paa', 'EUR', '2022-01-01', 'adjustment', 'lic.pv', '', 8000.00, 8000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2021-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 20000.00, 20000.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'expense.claims', 'lic.pv', 10000.00, 10000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2021-12-31', 'interest', 'finance.interest', 'lrc.csm', 600.00, 600.00),
	('term-life-insurer', 'term-life', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'cash', 'lic.pv', -10000.00, -10000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'loss-allocation', 'lrc.loss-component', 'lrc.loss-component-offset', 5000.00, 5000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'expense', 'lic.pv', 'cash', 600.00, 600.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'interest', 'finance.interest', 'lrc.pv', 5997.10, 5997.10),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-12-31', 'claims', 'expense.claims', 'lic.pv', 25000.00, 25000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'claim', 'cash', 'held.lic.pv', 20000.00, 20000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'held.lrc.csm', 'held.revenue.csm', -2500.00, -2500.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 50000.00, 50000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-10-15', 'claim', 'cash', 'lic.pv', -18000.00, -18000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-04-20', 'claim', 'lic.pv', 'cash', 41000.00, 41000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-06-30', 'claim-payment', 'lic.pv', 'cash', 20000.00, 20000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'lrc.csm', 8000.00, 8000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'release', 'lrc.pv', 'revenue.expected-expenses', 600.00, 600.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-06-30', 'claim-payment', 'cash', 'lic.pv', -20000.00, -20000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'oci', 'finance.oci-transfer', 'oci.finance', 2241.90, 2241.90),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-01-01', 'loss-recovery', 'held.lrc.csm', 'held.expense.onerous', 4000.00, 4000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'underlying-return', 'lrc.csm', 'finance.underlying', -454.74, -454.74),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'loss-recovery', 'held.expense.loss-component', 'held.revenue.loss-component', 2000.00, 2000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'investment-income', 'investment.income', 'cash', -2200.00, -2200.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 4161.60, 4161.60),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -50000.00, -50000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'rate-change', 'finance.rate-change', 'lrc.pv', 5700.00, 5700.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-01-01', 'new-business', 'held.lrc.csm', 'held.lrc.pv', 1000.00, 1000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'rate-change', 'lrc.pv', 'finance.rate-change', -5700.00, -5700.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-12-31', 'premium-allocation', 'lrc.unearned', 'revenue.paa', 15000.00, 15000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'expense', 'expense.expenses', 'lic.pv', 600.00, 600.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.pv', 'expense.onerous', -10000.00, -10000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'release', 'revenue.expected-expenses', 'lrc.pv', -600.00, -600.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-04-20', 'claim', 'expense.claims', 'lic.pv', 41000.00, 41000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -2161.54, -2161.54),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-01-01', 'loss-recovery', 'held.expense.onerous', 'held.lrc.csm', -4000.00, -4000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'expense', 'expense.expenses', 'lic.pv', 600.00, 600.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -4161.60, -4161.60),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'loss-allocation', 'revenue.loss-component', 'expense.loss-component', 5000.00, 5000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-07-01', 'premium', 'cash', 'lrc.unearned', 120000.00, 120000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'claims', 'expense.past-service', 'lic.pv', -1500.00, -1500.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'claims', 'lic.pv', 'finance.interest', -500.00, -500.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'claim', 'lic.pv', 'lrc.pv', -106590.00, -106590.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'claim', 'cash', 'lic.pv', -106590.00, -106590.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-12-31', 'claims', 'expense.claims', 'lic.ra', 1500.00, 1500.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'interest', 'finance.interest', 'lrc.csm', 81.60, 81.60),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'expense.claims', 'lic.pv', 51000.00, 51000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'loss-recovery', 'held.revenue.loss-component', 'held.expense.loss-component', -2000.00, -2000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'lic.pv', 20000.00, 20000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -52020.00, -52020.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'release', 'revenue.ra', 'lrc.ra', -1000.00, -1000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-01-01', 'premium', 'held.lrc.pv', 'cash', 41000.00, 41000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'claims', 'expense.past-service', 'lic.ra', -1500.00, -1500.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-12-31', 'claims', 'lic.ra', 'expense.claims', -1500.00, -1500.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-10-15', 'claim', 'lic.pv', 'cash', 18000.00, 18000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-06-30', 'premium-allocation', 'lrc.unearned', 'revenue.paa', 90000.00, 90000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'investment-income', 'cash', 'investment.income', 10000.00, 10000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 51000.00, 51000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'expense.claims', 'lic.pv', 50000.00, 50000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'cash', 'lic.pv', -51000.00, -51000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'lic.pv', 'cash', 52020.00, 52020.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-01-01', 'premium', 'lrc.pv', 'cash', -100000.00, -100000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-07-01', 'acquisition-paid', 'lrc.unearned', 'cash', 12000.00, 12000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'lrc.pv', 'equity.transition', -100000.00, -100000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'held.revenue.csm', 'held.lrc.csm', 2500.00, 2500.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'claim', 'held.expense.claims', 'held.lic.pv', -20000.00, -20000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'release', 'held.revenue.expected-claims', 'held.lrc.pv', 20000.00, 20000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-04-20', 'claim', 'lic.pv', 'expense.claims', -41000.00, -41000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-06-30', 'acquisition', 'lrc.unearned', 'expense.acquisition', -7000.00, -7000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'finance.interest', 'lrc.pv', 2000.00, 2000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'oci', 'finance.oci-transfer', 'oci.finance', -495.15, -495.15),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'lic.pv', 'expense.claims', -50000.00, -50000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-01-01', 'premium', 'cash', 'held.lrc.pv', -41000.00, -41000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'lic.pv', 'cash', 50000.00, 50000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-01-01', 'premium', 'lrc.pv', 'cash', -90000.00, -90000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'claim', 'lic.pv', 'cash', 106590.00, 106590.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'revenue.ra', 'lrc.ra', -1000.00, -1000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'claims', 'finance.interest', 'lic.pv', 500.00, 500.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2021-12-31', 'opening-balance', 'lic.pv', 'equity.transition', -20000.00, -20000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-09-30', 'claim', 'lic.pv', 'cash', 70000.00, 70000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'interest', 'lrc.pv', 'finance.interest', -3845.26, -3845.26),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-01-01', 'new-business', 'lrc.pv', 'lrc.csm', 3868.34, 3868.34),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -4080.00, -4080.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'lrc.ra', 'revenue.ra', 1000.00, 1000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'investment-income', 'cash', 'investment.income', 2200.00, 2200.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-01-01', 'new-business', 'lrc.csm', 'lrc.pv', -3868.34, -3868.34),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'loss-recovery', 'held.expense.loss-component', 'held.revenue.loss-component', 2000.00, 2000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-12-31', 'acquisition', 'lrc.unearned', 'expense.acquisition', -3500.00, -3500.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'loss-allocation', 'expense.loss-component', 'revenue.loss-component', -5000.00, -5000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -50000.00, -50000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-09-30', 'claim', 'cash', 'lic.pv', -70000.00, -70000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-12-31', 'claims', 'lic.pv', 'expense.claims', -25000.00, -25000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'acquisition', 'expense.acquisition', 'lrc.unearned', 6000.00, 6000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.loss-component-offset', 'lrc.loss-component', 10000.00, 10000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'premium-allocation', 'lrc.unearned', 'revenue.paa', 60000.00, 60000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-12-31', 'acquisition', 'expense.acquisition', 'lrc.unearned', 3500.00, 3500.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'expense.claims', 'lic.pv', 52020.00, 52020.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'lic.pv', 'cash', 51000.00, 51000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'underlying-return', 'finance.underlying', 'lrc.csm', 454.74, 454.74),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'expense.claims', 'lic.pv', 50000.00, 50000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'claim-payment', 'cash', 'lic.pv', -24000.00, -24000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'claim-payment', 'lic.pv', 'cash', 24000.00, 24000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'cash', 'lic.pv', -52020.00, -52020.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'claim', 'held.lic.pv', 'held.expense.claims', 20000.00, 20000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'claim', 'lrc.pv', 'lic.pv', 106590.00, 106590.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'lic.pv', 'expense.claims', -51000.00, -51000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'claim', 'held.lic.pv', 'cash', -20000.00, -20000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-12-31', 'acquisition', 'lrc.unearned', 'expense.acquisition', -6000.00, -6000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-12-31', 'premium-allocation', 'revenue.paa', 'lrc.unearned', -15000.00, -15000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'investment-income', 'investment.income', 'cash', -10000.00, -10000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'expense', 'lic.pv', 'expense.expenses', -600.00, -600.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'acquisition', 'lrc.unearned', 'expense.acquisition', -6000.00, -6000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-07-01', 'premium', 'lrc.unearned', 'cash', -120000.00, -120000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'lrc.csm', 'equity.transition', -8000.00, -8000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'held.lrc.csm', 'held.revenue.csm', -2500.00, -2500.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 4080.00, 4080.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-01-01', 'new-business', 'held.lrc.pv', 'held.lrc.csm', -1000.00, -1000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'held.revenue.csm', 'held.lrc.csm', 2500.00, 2500.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'lrc.ra', 'equity.transition', -2000.00, -2000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 52020.00, 52020.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'loss-recovery', 'held.lrc.loss-recovery', 'held.lrc.loss-recovery-offset', -2000.00, -2000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'loss-allocation', 'expense.loss-component', 'revenue.loss-component', -5000.00, -5000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'claim', 'cash', 'held.lic.pv', 20000.00, 20000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'release', 'lrc.ra', 'revenue.ra', 1000.00, 1000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'interest', 'lrc.csm', 'finance.interest', -242.00, -242.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'expense', 'lic.pv', 'cash', 600.00, 600.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'expense.onerous', 'lrc.pv', 10000.00, 10000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-01-01', 'premium', 'cash', 'lrc.pv', 100000.00, 100000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'loss-recovery', 'held.revenue.loss-component', 'held.expense.loss-component', -2000.00, -2000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-10-15', 'claim', 'expense.claims', 'lic.pv', 18000.00, 18000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'oci', 'finance.oci-transfer', 'oci.finance', 495.15, 495.15),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-04-20', 'claim', 'cash', 'lic.pv', -41000.00, -41000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'lrc.pv', 100000.00, 100000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'cash', 'lic.pv', -50000.00, -50000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'claim', 'held.lic.pv', 'cash', -20000.00, -20000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-06-30', 'acquisition', 'expense.acquisition', 'lrc.unearned', 7000.00, 7000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'claim', 'lic.pv', 'expense.claims', -52020.00, -52020.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'interest', 'lrc.csm', 'finance.interest', -81.60, -81.60),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'interest', 'finance.interest', 'lrc.csm', 242.00, 242.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'interest', 'lrc.pv', 'finance.interest', -5997.10, -5997.10),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'interest', 'finance.interest', 'lrc.pv', 3845.26, 3845.26),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'expense', 'lic.pv', 'expense.expenses', -600.00, -600.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2021-12-31', 'opening-balance', 'lrc.unearned', 'equity.transition', -94500.00, -94500.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'interest', 'finance.interest', 'lrc.pv', 1515.15, 1515.15),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 50000.00, 50000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-12-31', 'premium-allocation', 'revenue.paa', 'lrc.unearned', -60000.00, -60000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -2662.00, -2662.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 2161.54, 2161.54),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'finance.interest', 'lrc.csm', 160.00, 160.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'lrc.pv', 'finance.interest', -2000.00, -2000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'oci', 'oci.finance', 'finance.oci-transfer', 495.15, 495.15),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'loss-recovery', 'held.lrc.loss-recovery', 'held.lrc.loss-recovery-offset', -2000.00, -2000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'loss-recovery', 'held.lrc.loss-recovery-offset', 'held.lrc.loss-recovery', 2000.00, 2000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'release', 'held.lrc.pv', 'held.revenue.expected-claims', -20000.00, -20000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'release', 'held.lrc.pv', 'held.revenue.expected-claims', -20000.00, -20000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-09-30', 'claim', 'lic.pv', 'expense.claims', -70000.00, -70000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'lrc.csm', 'finance.interest', -160.00, -160.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -51000.00, -51000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-01-01', 'loss-recovery', 'held.lrc.loss-recovery', 'held.lrc.loss-recovery-offset', 4000.00, 4000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'claims', 'lic.pv', 'expense.past-service', 1500.00, 1500.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-10-15', 'claim', 'lic.pv', 'expense.claims', -18000.00, -18000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'claims', 'lic.ra', 'expense.past-service', 1500.00, 1500.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'rate-change', 'lrc.pv', 'finance.rate-change', 495.15, 495.15),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'lic.pv', 'cash', 50000.00, 50000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2023-12-31', 'interest', 'lrc.pv', 'finance.interest', -1515.15, -1515.15),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'underlying-return', 'finance.underlying', 'lrc.csm', 32.43, 32.43),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-01-01', 'loss-recovery', 'held.lrc.loss-recovery-offset', 'held.lrc.loss-recovery', -4000.00, -4000.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-06-30', 'premium-allocation', 'revenue.paa', 'lrc.unearned', -90000.00, -90000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'loss-allocation', 'revenue.loss-component', 'expense.loss-component', 5000.00, 5000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-12-31', 'premium-allocation', 'lrc.unearned', 'revenue.paa', 60000.00, 60000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'claim', 'held.expense.claims', 'held.lic.pv', -20000.00, -20000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-01-01', 'premium', 'cash', 'lrc.pv', 90000.00, 90000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-07-01', 'acquisition-paid', 'cash', 'lrc.unearned', -12000.00, -12000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'oci', 'oci.finance', 'finance.oci-transfer', -495.15, -495.15),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'claim', 'held.lic.pv', 'held.expense.claims', 20000.00, 20000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'oci', 'oci.finance', 'finance.oci-transfer', -2241.90, -2241.90),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'loss-allocation', 'lrc.loss-component-offset', 'lrc.loss-component', -5000.00, -5000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'lrc.ra', 2000.00, 2000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2021-12-31', 'expense', 'cash', 'lic.pv', -600.00, -600.00),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'lrc.unearned', 94500.00, 94500.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2021-12-31', 'acquisition', 'expense.acquisition', 'lrc.unearned', 6000.00, 6000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.loss-component', 'lrc.loss-component-offset', -10000.00, -10000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'loss-allocation', 'lrc.loss-component-offset', 'lrc.loss-component', -5000.00, -5000.00),
	('annuities-insurer', 'annuities', 'issued', 'gmm', 'EUR', '2022-12-31', 'rate-change', 'finance.rate-change', 'lrc.pv', -495.15, -495.15),
	('household-insurer', 'household', 'issued', 'paa', 'EUR', '2022-09-30', 'claim', 'expense.claims', 'lic.pv', 70000.00, 70000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2021-12-31', 'release', 'held.revenue.expected-claims', 'held.lrc.pv', 20000.00, 20000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'lic.pv', 'expense.claims', -50000.00, -50000.00),
	('with-profits-insurer', 'with-profits', 'issued', 'gmm', 'EUR', '2023-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 2662.00, 2662.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'expense', 'cash', 'lic.pv', -600.00, -600.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'loss-allocation', 'lrc.loss-component', 'lrc.loss-component-offset', 5000.00, 5000.00),
	('property-insurer', 'property', 'held', 'gmm', 'EUR', '2022-12-31', 'loss-recovery', 'held.lrc.loss-recovery-offset', 'held.lrc.loss-recovery', 2000.00, 2000.00),
	('motor-insurer', 'motor', 'issued', 'paa', 'EUR', '2022-12-31', 'premium-allocation', 'revenue.paa', 'lrc.unearned', -60000.00, -60000.00),
	('property-insurer', 'property', 'issued', 'gmm', 'EUR', '2022-12-31', 'claim', 'cash', 'lic.pv', -50000.00, -50000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'interest', 'lrc.pv', 'finance.interest', -4203.08, -4203.08),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.pv', 'lrc.csm', 335.35, 335.35),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-06-30', 'claim', 'expense.claims', 'lic.pv', 15000.00, 15000.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-01-01', 'premium', 'cash', 'lrc.pv', 100000.00, 100000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'experience', 'lrc.pv', 'lrc.csm', 2090.00, 2090.00),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-01-01', 'premium', 'cash', 'lrc.pv', 900.00, 900.00),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'rate-change', 'finance.rate-change', 'lrc.pv', 5.34, 5.34),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'interest', 'finance.interest', 'lrc.csm', 16.77, 16.77),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.csm', 'lrc.pv', -40000.00, -40000.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'lic.pv', 'expense.claims', -15000.00, -15000.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2020-12-01', 'acquisition-paid', 'cash', 'lrc.pv', -30.00, -30.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'oci', 'oci.finance', 'finance.oci-transfer', 7.89, 7.89),
	('open', 'open', 'issued', 'gmm', 'EUR', '2020-12-15', 'acquisition-asset', 'expense.acquisition-impairment', 'acquisition-asset', 10.00, 10.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -4000.00, -4000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -2248.46, -2248.46),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-01-01', 'new-business', 'lrc.csm', 'lrc.pv', -355.35, -355.35),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 117.37, 117.37),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -200.00, -200.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-01-01', 'premium', 'lrc.pv', 'cash', -100000.00, -100000.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 4000.00, 4000.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'interest', 'lrc.pv', 'finance.interest', -27.23, -27.23),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-06-30', 'claim', 'lic.pv', 'expense.claims', -15000.00, -15000.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'claims', 'lic.pv', 'finance.interest', -0.72, -0.72),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'cash', 'lic.pv', -15000.00, -15000.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -15000.00, -15000.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'lic.pv', 'expense.claims', 17.00, 17.00),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'interest', 'finance.interest', 'lrc.pv', 27.23, 27.23),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-06-30', 'claim', 'lic.pv', 'cash', 15000.00, 15000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'release', 'revenue.expected-expenses', 'lrc.pv', -600.00, -600.00),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'rate-change', 'lrc.pv', 'finance.rate-change', -5.34, -5.34),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 200.00, 200.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'interest', 'lrc.csm', 'finance.interest', -16.77, -16.77),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'underlying-return', 'finance.underlying', 'lrc.csm', -2003.08, -2003.08),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'underlying-return', 'lrc.csm', 'finance.underlying', 2003.08, 2003.08),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-11-30', 'claims', 'lic.pv', 'expense.claims', -175.87, -175.87),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'lic.pv', 'cash', -17.00, -17.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'interest', 'finance.interest', 'lrc.pv', 4203.08, 4203.08),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'interest', 'lrc.pv', 'finance.interest', -27.23, -27.23),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-01-01', 'new-business', 'lrc.pv', 'lrc.csm', 355.35, 355.35),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-01-01', 'acquisition-asset', 'acquisition-asset', 'lrc.pv', 10.00, 10.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-06-30', 'claim', 'cash', 'lic.pv', -15000.00, -15000.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'rate-change', 'lrc.pv', 'finance.rate-change', -5.34, -5.34),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-06-30', 'release', 'lrc.pv', 'revenue.expected-claims', 15000.00, 15000.00),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 200.00, 200.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-01-01', 'acquisition-asset', 'lrc.pv', 'acquisition-asset', -10.00, -10.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'expense.claims', 'lic.pv', -17.00, -17.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-06-30', 'csm-release', 'lrc.csm', 'revenue.csm', 10000.00, 10000.00),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'underlying-return', 'lrc.csm', 'finance.underlying', -32.43, -32.43),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'release', 'lrc.pv', 'revenue.expected-expenses', 600.00, 600.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-03-01', 'claim', 'lic.pv', 'expense.claims', -17.00, -17.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'interest', 'finance.interest', 'lrc.pv', 27.23, 27.23),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'rate-change', 'finance.rate-change', 'lrc.pv', 5.34, 5.34),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-01-01', 'premium', 'lrc.pv', 'cash', -900.00, -900.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'claims', 'finance.rate-change', 'lic.pv', 2.55, 2.55),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.pv', 'lrc.csm', 40000.00, 40000.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 15000.00, 15000.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-01-01', 'premium', 'lrc.pv', 'cash', -900.00, -900.00),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -129.26, -129.26),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'experience', 'lrc.csm', 'lrc.pv', -2090.00, -2090.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'acquisition', 'revenue.acquisition', 'expense.acquisition', -6.67, -6.67),
	('open', 'open', 'issued', 'gmm', 'EUR', '2020-12-01', 'acquisition-paid', 'lrc.pv', 'cash', 30.00, 30.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -200.00, -200.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'claims', 'lic.pv', 'finance.rate-change', -2.55, -2.55),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-03-01', 'claim', 'expense.claims', 'lic.pv', 17.00, 17.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -117.37, -117.37),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-01-01', 'premium', 'cash', 'lrc.pv', 900.00, 900.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'lic.pv', 'cash', 15000.00, 15000.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-03-01', 'claim', 'lic.pv', 'cash', 17.00, 17.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-06-30', 'csm-release', 'revenue.csm', 'lrc.csm', -10000.00, -10000.00),
	('unit-linked-insurer', 'unit-linked', 'issued', 'vfa', 'EUR', '2022-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 2248.46, 2248.46),
	('open', 'open', 'issued', 'gmm', 'EUR', '2020-12-15', 'acquisition-asset', 'acquisition-asset', 'expense.acquisition-impairment', -10.00, -10.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'cash', 'lic.pv', 17.00, 17.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'oci', 'finance.oci-transfer', 'oci.finance', -7.89, -7.89),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-03-01', 'claim', 'cash', 'lic.pv', -17.00, -17.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'claim', 'expense.claims', 'lic.pv', 15000.00, 15000.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'acquisition', 'expense.acquisition', 'revenue.acquisition', 6.67, 6.67),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-01-01', 'new-business', 'lrc.csm', 'lrc.pv', -335.35, -335.35),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'assumption-change', 'lrc.pv', 'lrc.csm', -12000.00, -12000.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-06-30', 'release', 'revenue.expected-claims', 'lrc.pv', -15000.00, -15000.00),
	('health-insurer', 'health', 'issued', 'gmm', 'EUR', '2021-12-31', 'assumption-change', 'lrc.csm', 'lrc.pv', 12000.00, 12000.00),
	('open', 'open', 'issued', 'vfa', 'EUR', '2021-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 129.26, 129.26),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-11-30', 'claims', 'expense.claims', 'lic.pv', 175.87, 175.87),
	('open', 'open', 'issued', 'gmm', 'EUR', '2021-12-31', 'claims', 'finance.interest', 'lic.pv', 0.72, 0.72),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'lrc.csm', 7.00, 7.00),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'rate-change', 'lrc.pv', 'finance.rate-change', -1.86, -1.86),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'rate-change', 'finance.rate-change', 'lrc.pv', 1.86, 1.86),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'loss-recovery', 'held.expense.loss-component', 'held.revenue.loss-component', 8.84, 8.84),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'revenue.expected-claims', 'lrc.pv', -200.00, -200.00),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'interest', 'held.lrc.csm', 'held.finance.interest', 0.40, 0.40),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'lrc.csm', 'finance.interest', -0.28, -0.28),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'lrc.loss-component', 'lrc.loss-component-offset', -33.33, -33.33),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'oci', 'finance.oci-transfer', 'oci.finance', 1.37, 1.37),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'oci', 'oci.finance', 'finance.oci-transfer', -1.37, -1.37),
	('open', 'open', 'issued', 'gmm', 'EUR', '2022-05-01', 'claim-payment', 'lic.pv', 'cash', 40.00, 40.00),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'revenue.csm', 'lrc.csm', -7.28, -7.28),
	('open', 'open', 'issued', 'gmm', 'EUR', '2022-05-01', 'claim-payment', 'cash', 'lic.pv', -40.00, -40.00),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'loss-recovery', 'held.lrc.loss-recovery-offset', 'held.lrc.loss-recovery', 8.17, 8.17),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'oci.finance', 'equity.transition', 12.22, 12.22),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'held.lrc.pv', -377.22, -377.22),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'loss-recovery', 'held.lrc.loss-recovery', 'held.lrc.loss-recovery-offset', -8.17, -8.17),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'release', 'held.revenue.expected-claims', 'held.lrc.pv', 200.00, 200.00),
	('open', 'open', 'issued', 'gmm', 'EUR', '2022-01-01', 'premium', 'lrc.pv', 'cash', -12.34, -12.34),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'held.lrc.csm', 'held.revenue.csm', -5.20, -5.20),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'loss-allocation', 'lrc.loss-component-offset', 'lrc.loss-component', -16.34, -16.34),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'held.lrc.csm', -10.00, -10.00),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'release', 'held.lrc.pv', 'held.revenue.expected-claims', -200.00, -200.00),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'lrc.pv', 'finance.interest', -15.09, -15.09),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'lrc.csm', 'equity.transition', -7.00, -7.00),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'oci.finance', -12.22, -12.22),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'loss-allocation', 'revenue.loss-component', 'expense.loss-component', 17.68, 17.68),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'interest', 'held.lrc.pv', 'held.finance.interest', 15.09, 15.09),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'release', 'lrc.pv', 'revenue.expected-claims', 200.00, 200.00),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'loss-allocation', 'lrc.loss-component', 'lrc.loss-component-offset', 16.34, 16.34),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'lrc.pv', 'equity.transition', -377.22, -377.22),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'interest', 'held.finance.interest', 'held.lrc.csm', -0.40, -0.40),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'interest', 'held.finance.interest', 'held.lrc.pv', -15.09, -15.09),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'held.lrc.loss-recovery-offset', 'held.lrc.loss-recovery', -16.66, -16.66),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'lrc.loss-component-offset', 'lrc.loss-component', 33.33, 33.33),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'lrc.csm', 'revenue.csm', 7.28, 7.28),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'held.lrc.pv', 'equity.transition', 377.22, 377.22),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'loss-recovery', 'held.revenue.loss-component', 'held.expense.loss-component', -8.84, -8.84),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'lrc.pv', 377.22, 377.22),
	('open', 'open', 'issued', 'gmm', 'EUR', '2022-01-01', 'premium', 'cash', 'lrc.pv', 12.34, 12.34),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'finance.interest', 'lrc.pv', 15.09, 15.09),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'held.lrc.loss-recovery', 'held.lrc.loss-recovery-offset', 16.66, 16.66),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'acquisition-asset', 'equity.transition', 70.00, 70.00),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'rate-change', 'held.finance.rate-change', 'held.lrc.pv', -1.86, -1.86),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'held.lrc.csm', 'equity.transition', 10.00, 10.00),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'csm-release', 'held.revenue.csm', 'held.lrc.csm', 5.20, 5.20),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'interest', 'finance.interest', 'lrc.csm', 0.28, 0.28),
	('loaded', 'loaded', 'held', 'gmm', 'EUR', '2022-12-31', 'rate-change', 'held.lrc.pv', 'held.finance.rate-change', 1.86, 1.86),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2022-12-31', 'loss-allocation', 'expense.loss-component', 'revenue.loss-component', -17.68, -17.68),
	('loaded', 'loaded', 'issued', 'gmm', 'EUR', '2021-12-31', 'opening-balance', 'equity.transition', 'acquisition-asset', -70.00, -70.00);
INSERT INTO public.totals_mark VALUES
	(173, true);
SELECT pg_catalog.setval('public.actuarial_inputs_number_seq', 1, false);
SELECT pg_catalog.setval('public.approval_requests_number_seq', 1, true);
SELECT pg_catalog.setval('public.file_mappings_number_seq', 1, false);
SELECT pg_catalog.setval('public.migrations_id_seq', 7, true);
SELECT pg_catalog.setval('public.waiting_messages_id_seq', 1, false);
ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);
ALTER TABLE ONLY public.actuarial_inputs
    ADD CONSTRAINT actuarial_inputs_kind_name_version_key UNIQUE (kind, name, version);
ALTER TABLE ONLY public.actuarial_inputs
    ADD CONSTRAINT actuarial_inputs_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_replaces_key UNIQUE (replaces);
ALTER TABLE ONLY public.approval_decisions
    ADD CONSTRAINT approval_decisions_pkey PRIMARY KEY (request);
ALTER TABLE ONLY public.approval_requests
    ADD CONSTRAINT approval_requests_number_key UNIQUE (number);
ALTER TABLE ONLY public.approval_requests
    ADD CONSTRAINT approval_requests_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.close_jobs
    ADD CONSTRAINT close_jobs_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.close_tasks
    ADD CONSTRAINT close_tasks_pkey PRIMARY KEY (job, group_name);
ALTER TABLE ONLY public.closes
    ADD CONSTRAINT closes_pkey PRIMARY KEY (group_name, version);
ALTER TABLE ONLY public.curve_recipes
    ADD CONSTRAINT curve_recipes_pkey PRIMARY KEY (name, version);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_id_key UNIQUE (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_stream_version_key UNIQUE (stream, version);
ALTER TABLE ONLY public.file_mappings
    ADD CONSTRAINT file_mappings_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.gl_answers
    ADD CONSTRAINT gl_answers_pkey PRIMARY KEY (run);
ALTER TABLE ONLY public.gl_mappings
    ADD CONSTRAINT gl_mappings_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.gl_runs
    ADD CONSTRAINT gl_runs_id_key UNIQUE (id);
ALTER TABLE ONLY public.gl_runs
    ADD CONSTRAINT gl_runs_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.group_totals
    ADD CONSTRAINT group_totals_pkey PRIMARY KEY (group_name, month, account);
ALTER TABLE ONLY public.groups
    ADD CONSTRAINT groups_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.ledger
    ADD CONSTRAINT ledger_only_row_key UNIQUE (only_row);
ALTER TABLE ONLY public.ledger
    ADD CONSTRAINT ledger_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.portfolio_totals
    ADD CONSTRAINT portfolio_totals_pkey PRIMARY KEY (entity, portfolio, date, side, model, currency, step, account, contra);
ALTER TABLE ONLY public.rejected_messages
    ADD CONSTRAINT rejected_messages_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.relay_cursors
    ADD CONSTRAINT relay_cursors_pkey PRIMARY KEY (topic);
ALTER TABLE ONLY public.totals_mark
    ADD CONSTRAINT totals_mark_pkey PRIMARY KEY (only_row);
ALTER TABLE ONLY public.waiting_messages
    ADD CONSTRAINT waiting_messages_pkey PRIMARY KEY (id);
CREATE INDEX approval_requests_by_digest ON public.approval_requests USING btree (digest);
CREATE INDEX close_tasks_waiting ON public.close_tasks USING btree (job, stage, group_name) WHERE (status = 'waiting'::text);
CREATE INDEX closes_reopened ON public.closes USING btree (group_name, date) WHERE (reopened_at IS NOT NULL);
CREATE INDEX closes_standing ON public.closes USING btree (group_name, date) WHERE (reopened_at IS NULL);
CREATE INDEX entries_by_date ON public.entries USING btree (group_name, date);
CREATE INDEX entries_by_earlier_cause ON public.entries USING gin (trim_array(causes, 1)) WITH (gin_pending_list_limit='256') WHERE (cardinality(causes) > 1);
CREATE INDEX entries_mirroring ON public.entries USING btree (reverses) WHERE (reverses IS NOT NULL);
CREATE INDEX entries_of_group ON public.entries USING btree (group_name, "position");
CREATE INDEX events_by_contract ON public.events USING btree (contract, "position") WHERE (contract IS NOT NULL);
CREATE INDEX events_for_closes ON public.events USING btree (stream, effective) WHERE (type <> ALL (ARRAY['premium'::text, 'acquisition'::text, 'claim'::text, 'expense'::text, 'investment-income'::text]));
CREATE INDEX events_new_business ON public.events USING btree (stream, effective) WHERE (type = 'new-business'::text);
CREATE INDEX events_of_reference ON public.events USING btree ("position") WHERE (stream !~~ 'group:%'::text);
CREATE UNIQUE INDEX events_reversed_once ON public.events USING btree (reverses) WHERE (reverses IS NOT NULL);
CREATE INDEX gl_runs_of_entity ON public.gl_runs USING btree (entity, number);
CREATE INDEX groups_covering ON public.groups USING gin (covers);
CREATE INDEX groups_of_entity ON public.groups USING btree (entity, portfolio);
CREATE INDEX rejected_by_offset ON public.rejected_messages USING btree (topic, partition, message_offset);
CREATE INDEX rejected_open ON public.rejected_messages USING btree (number) WHERE (status = 'open'::text);
CREATE INDEX waiting_by_event ON public.waiting_messages USING btree (event_id);
CREATE INDEX waiting_by_offset ON public.waiting_messages USING btree (topic, partition, message_offset);
CREATE INDEX waiting_in_turn ON public.waiting_messages USING btree (stream, turn, id);
CREATE INDEX waiting_openings ON public.waiting_messages USING btree (stream) WHERE (type = 'group-opened'::text);
CREATE INDEX waiting_tried ON public.waiting_messages USING btree (code) WHERE (code IS NOT NULL);
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.actuarial_inputs FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.approval_decisions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.approval_requests FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.curve_recipes FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.gl_answers FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.gl_mappings FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.gl_runs FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.ledger FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_replaces_fkey FOREIGN KEY (replaces) REFERENCES public.api_keys(id);
ALTER TABLE ONLY public.approval_decisions
    ADD CONSTRAINT approval_decisions_request_fkey FOREIGN KEY (request) REFERENCES public.approval_requests(id);
ALTER TABLE ONLY public.close_tasks
    ADD CONSTRAINT close_tasks_job_fkey FOREIGN KEY (job) REFERENCES public.close_jobs(id);
ALTER TABLE ONLY public.gl_answers
    ADD CONSTRAINT gl_answers_latest_run_fkey FOREIGN KEY (latest_run) REFERENCES public.gl_runs(number);
ALTER TABLE ONLY public.gl_answers
    ADD CONSTRAINT gl_answers_run_fkey FOREIGN KEY (run) REFERENCES public.gl_runs(number);
