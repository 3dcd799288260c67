package kata.cli.cohort.server;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Where a server listens, and the URL by which others reach it.
 *
 * @param port 0 for any free one
 * @param publicUrl that of a reverse proxy in front of it
 */
public record Address(String host, int port, Optional<String> publicUrl) {
    /** For port 0, the one that was used last if it is still free, so that learners need not join again. */
    int portToTry(OptionalInt last) {
        if (port != 0 || last.isEmpty()) {
            return port;
        }
        try (ServerSocket trial = new ServerSocket(last.getAsInt(), 1, InetAddress.getByName(host))) {
            return trial.getLocalPort();
        } catch (IOException taken) {
            return 0;
        }
    }

    String url(int boundPort) {
        String name =
                host.equals("0.0.0.0") || host.equals("::") ? networkAddress().orElse("127.0.0.1") : host;
        return publicUrl.orElse("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + boundPort);
    }

    /** This machine's first address on a network, read from its interfaces without sending anything. */
    private static Optional<String> networkAddress() {
        try {
            Optional<String> found = Optional.empty();
            for (NetworkInterface card : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                boolean real =
                        card.isUp() && !card.isLoopback() && !card.getName().matches("(docker|br-|veth|virbr|vmnet).*");
                found = found.or(() -> card.inetAddresses()
                        .filter(address -> real && address instanceof Inet4Address)
                        .map(InetAddress::getHostAddress)
                        .findFirst());
            }
            return found;
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }
}
