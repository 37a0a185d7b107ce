package dev.vkguard.core.implicit;

import dev.vkguard.core.pointer.Pointers;
import dev.vkguard.core.registry.Command;
import dev.vkguard.core.registry.Member;
import dev.vkguard.core.registry.Scalar;
import dev.vkguard.core.registry.Struct;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds the implicit checks of commands and structs from the registry. */
public final class ImplicitRules {
    private final Map<Struct, StructChecks> inputs = new ConcurrentHashMap<>();
    private final Map<Struct, StructChecks> outputs = new ConcurrentHashMap<>();
    private final Pointers pointers;
    private final Predicate<Struct> hasRules;

    /** The walk collects the structs that have explicit rules in {@link Visits}. */
    public ImplicitRules(Pointers pointers, Predicate<Struct> hasRules) {
        this.pointers = pointers;
        this.hasRules = hasRules;
    }

    public Pointers pointers() {
        return pointers;
    }

    public StructChecks of(Command command) {
        Owner owner = new Owner(command.parameters());
        List<MemberCheck> checks = memberChecks(owner);
        ScopeCheck.of(owner, command).ifPresent(checks::add);
        return new StructChecks(command.parameters(), false, false, null, null, checks);
    }

    /** The checks of a struct that the program fills in. */
    public StructChecks of(Struct struct) {
        return of(struct, false);
    }

    /** Of a struct that the driver fills in, the program sets only {@code sType} and {@code pNext}. */
    StructChecks of(Struct struct, boolean output) {
        Map<Struct, StructChecks> cache = output ? outputs : inputs;
        StructChecks known = cache.get(struct);
        if (known == null) {
            Owner owner = new Owner(struct);
            List<MemberCheck> members = output || struct.isUnion() ? List.of() : memberChecks(owner);
            known = new StructChecks(
                    struct,
                    output,
                    !output && hasRules.test(struct),
                    owner.vuid("sType-sType"),
                    ChainCheck.of(this, owner, output),
                    members);
            cache.put(struct, known);
        }
        return known;
    }

    /** The implicit VUIDs that calls of some commands are checked against, with those of some other structs. */
    public Set<String> vuids(Collection<Command> commands, Collection<Struct> structs) {
        Coverage coverage = new Coverage();
        for (Command command : commands) {
            coverage.setKnowsAddresses(AddressCheck.takesBufferAddresses(command));
            coverage.visit(of(command));
        }
        coverage.setKnowsAddresses(true);
        structs.forEach(struct -> coverage.visit(of(struct)));
        return coverage.vuids();
    }

    private List<MemberCheck> memberChecks(Owner owner) {
        List<MemberCheck> checks = new ArrayList<>();
        // Their conditions read other members, which must have been found readable first.
        List<MemberCheck> conditional = new ArrayList<>();
        for (Member member : owner.struct().members()) {
            CountCheck.addTo(checks, owner, member);
            Member selector = member.selector();
            if (selector != null) {
                UnionCheck.of(this, owner, member, selector).ifPresent(checks::add);
            } else if (member.bitWidth() == 0 && !member.name().equals("pNext")) {
                check(owner, member)
                        .ifPresentOrElse(
                                checks::add, () -> conditional(owner, member).ifPresent(conditional::add));
            }
        }
        checks.addAll(conditional);
        return checks;
    }

    private Optional<MemberCheck> conditional(Owner owner, Member member) {
        if (member.pointers() == 0 || !member.mayBeIgnored()) {
            return Optional.empty();
        }
        boolean followed = pointers.mayBeFollowed(owner.struct(), member);
        ElementCheck element = followed || member.type() instanceof Struct ? element(owner, member) : null;
        return element == null
                ? Optional.empty()
                : Optional.of(new ConditionalCheck(member, pointers.of(owner.struct(), member), element, followed));
    }

    /** The check of one member, which may be of a union that the owner holds. */
    Optional<MemberCheck> check(Owner owner, Member member) {
        String vuid = owner.vuid(member, "parameter");
        if (member.pointers() > 0) {
            return vuid == null
                    ? Optional.empty()
                    : Optional.of(new PointerCheck(vuid, member, element(owner, member)));
        }
        ElementCheck element = member.mayBeIgnored() && vuid == null ? null : element(owner, member);
        if (element instanceof HandleCheck handle && member.fixedLength() == 0) {
            return Optional.of(new HandleMemberCheck(member, handle));
        }
        return element == null ? Optional.empty() : Optional.of(new InPlaceCheck(member, element));
    }

    private @Nullable ElementCheck element(Owner owner, Member member) {
        if (member.type() instanceof Struct struct) {
            StructChecks checks = of(struct, member.isOutput());
            return checks.isEmpty()
                    ? null
                    : new NestedStruct(checks, struct, member.pointers() == 0 ? owner.vuid(member, "parameter") : null);
        }
        if (member.isOutput() || member.pointers() > 1) {
            return null;
        }
        Scalar type = (Scalar) member.type();
        boolean optional = member.pointers() == 0 ? member.isOptional() : member.hasOptionalElements();
        return switch (type.kind()) {
            case HANDLE -> HandleCheck.of(owner, member, optional);
            case ENUM, BIT, FLAGS -> ValueCheck.of(owner, member, optional);
            case ADDRESS, UNSIGNED -> AddressCheck.of(owner, member, optional);
            default -> null;
        };
    }
}
