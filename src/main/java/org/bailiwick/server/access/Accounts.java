package org.bailiwick.server.access;

import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bailiwick.model.BadInputException;
import org.bailiwick.server.http.Refusal;
import org.bailiwick.server.http.Texts;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Adds and changes accounts, and examines passwords. */
@Singleton
@Unremovable
public class Accounts {
    private static final Logger LOG = Logger.getLogger(Accounts.class);

    private final PasswordThrottle throttle;
    /** Accounts are never erased, so this never goes back. */
    private volatile boolean seenAny;

    /** What is null stays as it is. */
    public record Change(
            @Nullable Role role,
            @Nullable Boolean disabled,
            @Nullable String password) {}

    Accounts(PasswordThrottle throttle) {
        this.throttle = throttle;
    }

    boolean exist() {
        if (!seenAny && count() > 0) {
            seenAny = true;
        }
        return seenAny;
    }

    @Transactional
    long count() {
        return AccountEntity.count();
    }

    @Transactional
    public List<Person> list() {
        return AccountEntity.<AccountEntity>list("order by foldedName").stream()
                .map(AccountEntity::person)
                .toList();
    }

    @Transactional
    public Person add(String name, Role role, String password, String by) {
        AccountEntity account = newAccount(name, role);
        account.passwordHash = Secrets.hashPassword(password);
        lock();
        if (AccountEntity.named(name).isPresent()) {
            throw new BadInputException("There is already an account named \"" + account.name + "\".");
        }
        if (role != Role.ADMIN && AccountEntity.count() == 0) {
            throw new BadInputException("The first account must be an admin, who can then add the others.");
        }
        account.persist();
        LOG.infof("%s added the %s %s", by, role.key(), account.name);
        return account.person();
    }

    /** A new password, or being disabled, ends the account's sessions and revokes its tokens. */
    @Transactional
    public Person change(long id, Change change, String by) {
        AccountEntity account =
                AccountEntity.<AccountEntity>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("account " + id));
        if (account.providerSubject != null && (change.role() != null || change.password() != null)) {
            throw new BadInputException("The role and password of " + account.name + " are set at the provider.");
        }
        account.role = Objects.requireNonNullElse(change.role(), account.role);
        account.disabled = Objects.requireNonNullElse(change.disabled(), account.disabled);
        if (change.password() != null) {
            account.passwordHash = Secrets.hashPassword(change.password());
            throttle.forgiveEverywhere(account.name);
        }
        if (change.password() != null || account.disabled) {
            CredentialEntity.delete("account", account);
        }
        LOG.infof(
                "%s changed the account %s: %s, %s%s",
                by,
                account.name,
                account.role.key(),
                account.disabled ? "disabled" : "enabled",
                change.password() == null ? "" : ", new password");
        return account.person();
    }

    @Transactional
    public Person require(String name) {
        return AccountEntity.named(name)
                .orElseThrow(() -> new BadInputException("There is no account named \"" + name + "\"."))
                .person();
    }

    /** Empty when the password is wrong, or the name has no enabled local account. */
    Optional<Person> withPassword(String name, String password, String address) {
        throttle.count(name, address);
        Optional<AccountEntity> account = enabled(name);
        if (!Secrets.matches(password, account.map(found -> found.passwordHash).orElse(null))) {
            LOG.infof(
                    "A wrong password for %s came from %s",
                    account.map(found -> found.name).orElse("no account"), address);
            return Optional.empty();
        }
        throttle.forgive(name, address);
        return account.map(AccountEntity::person);
    }

    @Transactional
    Optional<AccountEntity> enabled(String name) {
        return AccountEntity.named(name).filter(account -> !account.disabled);
    }

    /** The account of someone whom the provider vouches for, made at first sight. It never takes over another's name. */
    @Transactional
    Person vouchedFor(String subject, String name, Role role) {
        AccountEntity account = ofSubject(subject).orElseGet(() -> {
            lock();
            return ofSubject(subject).orElseGet(() -> addVouched(subject, name, role));
        });
        account.role = role;
        return account.person();
    }

    private static AccountEntity addVouched(String subject, String name, Role role) {
        String mark = " (" + Secrets.fingerprint(subject).substring(0, 8) + ")";
        AccountEntity account = newAccount(AccountEntity.named(name).isPresent() ? name + mark : name, role);
        account.providerSubject = subject;
        account.persist();
        return account;
    }

    private static Optional<AccountEntity> ofSubject(String subject) {
        return AccountEntity.find("providerSubject", subject).firstResultOptional();
    }

    private static AccountEntity newAccount(String name, Role role) {
        AccountEntity account = new AccountEntity();
        account.name = Texts.name(name, "account");
        account.foldedName = AccountEntity.fold(name);
        account.role = role;
        return account;
    }

    /** Holds off other additions until the transaction ends. */
    private static void lock() {
        AccountEntity.getEntityManager()
                .createNativeQuery("LOCK TABLE accounts IN SHARE ROW EXCLUSIVE MODE")
                .executeUpdate();
    }
}
