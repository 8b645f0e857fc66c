import { AggregateRoot } from '@nestjs/cqrs';
import { decide, evolve, type Fact, type GroupEvent, type GroupState, type Surroundings } from '@ledger17/measurement';

class FactDecided {
  constructor(readonly fact: Fact<GroupEvent>) {}
}

/** A group of contracts. Every rule is in the pure `decide` and `evolve`; this holds the state between them. */
export class GroupAggregate extends AggregateRoot<FactDecided> {
  constructor(public state: GroupState | undefined) {
    super();
  }

  /** Changes nothing if the event is refused, or if `vet` throws on seeing what it would post. */
  handle(event: GroupEvent, surroundings: Surroundings, position: number, vet: (fact: Fact) => void): Fact {
    const fact = decide(this.state, event, surroundings);
    fact.position = position;
    vet(fact);
    this.apply(new FactDecided(fact));
    // The log takes facts in their order of arrival across groups, so the caller keeps them.
    this.uncommit();
    return fact;
  }

  protected onFactDecided({ fact }: FactDecided): void {
    this.state = evolve(this.state, fact);
  }
}
